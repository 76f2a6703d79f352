import { z } from 'zod';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import { answerMemory } from '@/lib/platform/hooks/remembered';
import { postalFormat, recognisedPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import type { StoreContext } from '@/lib/platform/operations/define';
import { percentage, requiredText } from '@/lib/platform/operations/fields';
import { askOutside } from '@/lib/platform/operations/outside';
import type { Place } from './area';
import type { TaxRules } from './rules';
import type { AppliedRate, TaxedPlace } from './work-out';

/** No street and no city: the checkout shows its total before they are typed, and the order must cost the same. */
export interface TaxQuestion {
  taxClass: string;
  country: string;
  /** An ISO 3166-2 code less its country, such as `FL`. Null while it is not known. */
  region: string | null;
  /** Null until it is one of that country's. */
  postcode: string | null;
}

const outsideRate = z.strictObject({
  name: requiredText(100),
  rate: percentage,
  priority: z.int().min(1).max(100).default(1),
});

export const taxRateHook = defineHook<TaxQuestion>('taxRate')(z.union([outsideRate, z.array(outsideRate).max(10)]));

const memory = answerMemory<AppliedRate[] | undefined>(taxRateHook.name, 10 * 60);

const questionAbout = ({ country, region, postcode }: Place, taxClass: string): TaxQuestion => ({
  taxClass,
  country,
  region: regionCode(country, region) ?? null,
  postcode: (postcode && recognisedPostcode(country, postcode)) || null,
});

async function answersTo(context: StoreContext, questions: TaxQuestion[]): Promise<(AppliedRate[] | undefined)[]> {
  const { store } = context;
  const known = questions.map((question) => memory.peek(store, [question]));
  if (known.every((entry) => entry !== undefined)) return known.map(({ answer }) => answer);
  const ask = (question: TaxQuestion): Promise<AppliedRate[] | undefined> =>
    memory.recall(store, [question], async () => {
      const answer = await taxRateHook.ask(store, question);
      return answer && [answer].flat();
    });
  return askOutside(context, [taxRateHook.name, questions], () => Promise.all(questions.map(ask)));
}

/** The places, each with the hook's rates for those of the classes that it answers for. */
export async function withOutsideRates(
  context: StoreContext,
  places: TaxedPlace[],
  taxClasses: (string | null)[],
): Promise<TaxedPlace[]> {
  if (!taxRateHook.isSet()) return places;
  const classes = [...new Set(taxClasses)].filter((code) => code !== null);
  const answers = await answersTo(
    context,
    places.flatMap((place) => classes.map((code) => questionAbout(place, code))),
  );
  return places.map((place, at) => {
    const given = classes.flatMap((code, index): [string, AppliedRate[]][] => {
      const rates = answers[at * classes.length + index];
      return rates ? [[code, rates]] : [];
    });
    return given.length > 0 ? { ...place, outsideRates: new Map(given) } : place;
  });
}

/** An exempt buyer pays no rate, and their net prices must be those of the cached pages, which know no hook. */
export async function rulesWithOutsideRates(
  context: StoreContext,
  rules: TaxRules,
  taxClasses: (string | null)[],
): Promise<TaxRules> {
  if (!taxRateHook.isSet() || rules.exemption) return rules;
  const needsHome = rules.pricesIncludeTax && !rules.keepsGrossPrices;
  const places = needsHome ? [rules.destination, rules.home] : [rules.destination];
  const [destination = rules.destination, home = rules.home] = await withOutsideRates(context, places, taxClasses);
  return { ...rules, destination, home };
}

/** Nobody knows what an outside rate depends on, so the address must hold whatever its country's post requires. */
export function partsThatOutsideRatesNeed({ country, outsideRates }: TaxedPlace): {
  region: boolean;
  postcode: boolean;
} {
  const format = outsideRates && postalFormat(country);
  return { region: format?.region === 'required', postcode: format?.postcode === 'required' };
}
