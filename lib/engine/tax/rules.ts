import { eq, sql } from 'drizzle-orm';
import { readExemptionNote } from '@/lib/engine/customers/membership/exemption-note';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import { barePostcode } from '@/lib/platform/i18n/postal';
import { dividedBy, type Fraction, ONE, plus } from '@/lib/platform/money/fractions';
import type { Store, StoreContext, StoredTaxRate } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { Area, Place } from './area';
import { taxAreas, taxRates } from './schema';
import { rateAt, type TaxedPlace, type TaxRate } from './work-out';

export interface TaxRules {
  rates: TaxRate[];
  home: TaxedPlace;
  destination: TaxedPlace;
  pricesIncludeTax: boolean;
  /** Prices that include tax stay the same wherever the goods go. */
  keepsGrossPrices: boolean;
  /** Why the buyer pays no tax, in words for their cart and documents. */
  exemption?: string | null;
}

/** Every pattern of letters, digits and a star that could fit the place's postcode. `fitsPattern` has the last word. */
function patternsFor({ postcode = '' }: Place): string[] {
  const bare = barePostcode(postcode);
  const starts = Array.from({ length: bare.length + 1 }, (_, length) => bare.slice(0, length));
  return starts.flatMap((start) => [start, `${start}*`]);
}

/** Rates for other postcodes can be thousands. One for each region is enough to tell that postcodes matter there. */
const selectRates = compiled((db, given: Given<{ home: string; destination: string; patterns: string[] }>) => {
  const isElsewhere = sql`postcodes <> '[]' and not postcodes ?| ${given.patterns}::text[]
    and not postcodes @? '$[*] ? (@ like_regex "[^A-Z0-9*]")'`;
  const wanted = sql`select min(tax_rates.id::text collate "C")::uuid from tax_rates left join tax_areas on tax_areas.id = area_id
    where country is null or country = ${given.home} or country = ${given.destination}
    group by case when ${isElsewhere} then countries || regions else to_jsonb(tax_rates.id) end`;
  return db
    .select({ rate: taxRates, area: taxAreas })
    .from(taxRates)
    .leftJoin(taxAreas, eq(taxAreas.id, taxRates.areaId))
    .where(sql`${taxRates.id} = any(array(${wanted}))`)
    .orderBy(taxRates.priority, taxRates.sequence);
});

/** Until a place is known, the store's own stands in. */
export async function taxRulesFor(context: StoreContext, place: Place | null): Promise<TaxRules> {
  const { country, region, postcode, pricesIncludeTax, keepsGrossPrices } = context.store;
  const home = { country, region, postcode };
  const destination = place ?? home;
  const [rows, exemption] = await Promise.all([
    selectRates(context.db, {
      home: country,
      destination: destination.country,
      patterns: [home, destination].flatMap(patternsFor),
    }),
    readExemptionNote(context),
  ]);
  const rates = rows.map(({ rate, area }) => withArea({ ...rate, area }));
  const rules = { rates, home, destination, pricesIncludeTax, keepsGrossPrices, exemption };
  // An exempt buyer who paid the gross price would pay the tax all the same.
  return exemption ? { ...rules, destination: { ...destination, isExempt: true }, keepsGrossPrices: false } : rules;
}

function withArea({ country, region, area, ...rate }: StoredTaxRate): TaxRate {
  return { ...rate, area: area ?? areaOf(found(country), region) };
}

function areaOf(country: string, region: string | null): Area {
  return { countries: region ? [] : [country], regions: region ? [`${country}-${region}`] : [], postcodes: [] };
}

const knownFactors = new WeakMap<Store, Map<string, Fraction>>();

/** By tax class: what takes the tax at the store's own address out of a price. */
export function netFactorsOf(store: Store): Map<string, Fraction> {
  const known = knownFactors.get(store);
  if (known) return known;
  const rates = store.homeTaxRates.map(withArea);
  const classes = [...new Set(rates.map(({ taxClass }) => taxClass))];
  const factors = new Map(classes.map((code) => [code, dividedBy(ONE, plus(ONE, rateAt(rates, code, store).total))]));
  knownFactors.set(store, factors);
  return factors;
}
