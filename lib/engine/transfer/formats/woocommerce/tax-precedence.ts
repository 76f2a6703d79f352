import { type Findings, Refusal } from '@/lib/engine/transfer/findings';
import type { TaxRateDraft } from '@/lib/engine/transfer/tax/drafts';
import { MOST_TAX_RATES } from '@/lib/engine/transfer/tax/import-tax-rates';
import { areaOfPlaces, countryOf, isRegion, smallestRegionsOf } from '@/lib/engine/transfer/tax/places';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { withParentRegions } from '@/lib/platform/i18n/regions';
import { isOnePostcode, PostcodeClaims } from './postcode-claims';
import type { WooRate } from './tax-rows';

const JOINED_POSTCODES = 2000;
const PLACES_OF_AN_AREA = 300;

/**
 * In WooCommerce an address bears one rate of each priority, and here it bears all that match. So each rate is cut
 * down to the places and postcodes where it would have won.
 */
export function toOwnTerms(rates: WooRate[], findings: Findings): TaxRateDraft[] {
  const drafts: TaxRateDraft[] = [];
  for (const ofClass of grouped(rates, ({ taxClass }) => taxClass.code)) {
    const priorityOf = prioritiesFor(ofClass);
    for (const rivals of grouped(ofClass, ({ priority }) => priority)) {
      const ranked = rivals.toSorted((a, b) => rankOf(b) - rankOf(a));
      const byPlace = grouped(ranked, ({ place }) => place);
      const winners = byPlace.flatMap((ofPlace) => joined(withoutOverlaps(ofPlace, findings), findings));
      requireFewEnough(drafts.length + winners.length);
      const claims = new Claims();
      for (const winner of winners) {
        const { row, taxClass, rate, name } = winner;
        const areas = claims.take(winner);
        if (areas.length === 0) findings.warn(row, 'rateNeverApplies');
        if (areas.some((area) => area.regions.length + area.countries.length > 1))
          findings.warnOnce(row, 'rateNarrowed');
        for (const area of areas)
          drafts.push({ row, taxClass: taxClass.code, area, rate, name, priority: priorityOf(winner) });
        requireFewEnough(drafts.length);
      }
    }
  }
  return drafts.sort((a, b) => a.row - b.row);
}

function requireFewEnough(count: number): void {
  if (count > MOST_TAX_RATES) throw new Refusal('tooManyRates', { maximum: MOST_TAX_RATES });
}

function grouped<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** A country counts for more than a state, and a state for more than postcodes. The earlier row wins a tie. */
const rankOf = ({ place, postcodes }: WooRate): number =>
  (place ? 4 : 0) + (isRegion(place) ? 2 : 0) + (postcodes.length > 0 ? 1 : 0);

/** Rates that are not compound add, whatever their priorities. Compound ones come on top of them all, in order. */
function prioritiesFor(rates: WooRate[]): (rate: WooRate) => number {
  const first = rates.reduce((least, rate) => (rate.isCompound ? Math.min(least, rate.priority) : least), 2);
  const hasPlainBelow = rates.some(({ isCompound, priority }) => !isCompound && (first < 1 || priority !== first));
  const shift = hasPlainBelow ? 2 - first : 0;
  return ({ isCompound, priority }) => (isCompound ? priority + shift : 1);
}

function withoutOverlaps(ofPlace: WooRate[], findings: Findings): WooRate[] {
  const claims = new PostcodeClaims();
  return ofPlace.flatMap((rate) => {
    const postcodes = claims.leave(rate.postcodes);
    if (!postcodes) {
      findings.warn(rate.row, 'rateNeverApplies');
      return [];
    }
    claims.add(postcodes);
    return { ...rate, postcodes };
  });
}

/** A table with a row for each postcode makes one area for each different rate. */
function joined(ofPlace: WooRate[], findings: Findings): WooRate[] {
  const isList = ({ postcodes }: WooRate): boolean => postcodes.length > 0 && postcodes.every(isOnePostcode);
  const alike = grouped(ofPlace, (each) =>
    isList(each) ? `${Number(each.rate)} ${each.isCompound} ${each.name}` : each,
  );
  return alike.flatMap(([first, ...others]) => {
    if (!first || !isList(first)) return first ?? [];
    for (const { row } of others) findings.warnOnce(row, 'ratesJoined');
    const all = [first, ...others].flatMap(({ postcodes }) => postcodes);
    return chunks(all, JOINED_POSTCODES).map((postcodes) => ({ ...first, postcodes }));
  });
}

/** What the rates of one class and priority have taken so far. The narrower places come first. */
class Claims {
  private readonly byPlace = new Map<string, PostcodeClaims>();
  private readonly dividedCountries = new Set<string>();

  /** The areas in which no narrower place has a rate. */
  take({ place, postcodes }: WooRate): TaxRateDraft['area'][] {
    const parts = this.partsOf(place).flatMap((part) => {
      let left: string[] | undefined = postcodes;
      for (const narrower of [...withParentRegions(part), countryOf(part)]) {
        const claims = narrower === place ? undefined : this.byPlace.get(narrower);
        if (left && claims) left = claims.leave(left);
      }
      return left ? { part, postcodes: left } : [];
    });

    const claims = this.byPlace.get(place) ?? new PostcodeClaims();
    claims.add(postcodes);
    this.byPlace.set(place, claims);
    if (isRegion(place)) this.dividedCountries.add(countryOf(place));

    return grouped(parts, (each) => each.postcodes.join()).flatMap((alike) =>
      chunks(alike, PLACES_OF_AN_AREA).map((some) =>
        areaOfPlaces(
          some.map(({ part }) => part),
          some[0]?.postcodes,
        ),
      ),
    );
  }

  private partsOf(place: string): string[] {
    if (!place) return [...countryCodes].flatMap((country) => this.partsOf(country));
    return this.dividedCountries.has(place) ? smallestRegionsOf(place) : [place];
  }
}
