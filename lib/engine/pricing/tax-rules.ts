import type { Address } from '@/lib/engine/customers/address';
import { isAnyOf } from '@/lib/platform/db/columns';
import { regionCode } from '@/lib/platform/i18n/regions';
import type { StoreContext } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { TaxRules } from './price-basket';
import { taxRates } from './schema';
import type { TaxRate } from './tax';

async function readTaxRates({ db }: StoreContext, countries: string[]): Promise<TaxRate[]> {
  return db
    .select()
    .from(taxRates)
    .where(isAnyOf(taxRates.country, countries))
    .orderBy(taxRates.priority, taxRates.sequence);
}

/** Until an address is known, the store's own stands in. */
export async function taxRulesFor(context: StoreContext, address: Address | null): Promise<TaxRules> {
  const { country, region, pricesIncludeTax, keepsGrossPrices } = context.store;
  const home = { country, region };
  const rates = await readTaxRates(context, [country, address?.country ?? country]);
  const destination = address && {
    country: address.country,
    region: hasRegionalRates(rates, address.country) ? regionCode(address.country, address.region) : undefined,
  };
  return { rates, home, destination: destination ?? home, pricesIncludeTax, keepsGrossPrices };
}

const hasRegionalRates = (rates: TaxRate[], country: string): boolean =>
  rates.some((rate) => rate.country === country && rate.region);

/** Where tax goes by region, a blank or misspelt one would go untaxed. */
export function requireTaxRegion({ rates, destination }: TaxRules, address: Address): void {
  if (destination.region || !hasRegionalRates(rates, destination.country)) return;
  throw invalidField('shippingAddress.region', address.region ? 'region' : 'regionForTax');
}
