import { eq, isNull, or } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { Area, Place } from './area';
import { taxAreas, taxRates } from './schema';
import type { TaxRate } from './work-out';

export interface TaxRules {
  rates: TaxRate[];
  home: Place;
  destination: Place;
  pricesIncludeTax: boolean;
  /** Prices that include tax stay the same wherever the goods go. */
  keepsGrossPrices: boolean;
}

/** Until a place is known, the store's own stands in. */
export async function taxRulesFor({ db, store }: StoreContext, place: Place | null): Promise<TaxRules> {
  const { country, region, postcode, pricesIncludeTax, keepsGrossPrices } = store;
  const home = { country, region, postcode };
  const destination = place ?? home;
  const rows = await db
    .select({ rate: taxRates, area: taxAreas })
    .from(taxRates)
    .leftJoin(taxAreas, eq(taxAreas.id, taxRates.areaId))
    .where(or(isNull(taxRates.country), isAnyOf(taxRates.country, [country, destination.country])))
    .orderBy(taxRates.priority, taxRates.sequence);
  const rates = rows.map(({ rate, area }) => ({ ...rate, area: area ?? areaOf(found(rate.country), rate.region) }));
  return { rates, home, destination, pricesIncludeTax, keepsGrossPrices };
}

function areaOf(country: string, region: string | null): Area {
  return { countries: region ? [] : [country], regions: region ? [`${country}-${region}`] : [], postcodes: [] };
}
