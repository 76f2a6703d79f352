import { and, eq } from 'drizzle-orm';
import { methods } from '@/lib/engine/pricing/schema';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { partOf } from '@/lib/engine/transfer/progress';
import { importTaxRates } from '@/lib/engine/transfer/tax/import-tax-rates';
import { isOnePostcode } from './postcode-claims';
import { isTaxHeader, type TaxColumn, taxPlacesOf } from './tax-columns';
import { toOwnTerms } from './tax-precedence';
import { readRate, type WooRate } from './tax-rows';

/** A row without postcodes counts as one. The United States have about 41,000. */
const MOST_POSTCODES = 100_000;
/** Each is compared with all the other postcodes of its place. */
const MOST_WILDCARDS = 2000;

export const wooTaxRates: TableFormat = {
  code: 'woocommerce-tax',
  isHeader: isTaxHeader,
  recognises: (table) => Boolean(taxPlacesOf(table)),
  async read(table, run, progress) {
    const sheet = new Sheet<TaxColumn>(table, { places: taxPlacesOf(table) ?? new Map() }, run);
    const rates: WooRate[] = [];
    let [postcodes, wildcards] = [0, 0];
    for await (const rows of table.batches(partOf(progress, 0, 0.7))) {
      for (const row of rows) {
        const rate = readRate(sheet, row);
        if (rate) rates.push(rate);
        postcodes += rate?.postcodes.length || 1;
        wildcards += rate?.postcodes.filter((pattern) => !isOnePostcode(pattern)).length ?? 0;
        if (postcodes > MOST_POSTCODES || wildcards > MOST_WILDCARDS) {
          throw new Refusal('tooManyPostcodes', { postcodes: MOST_POSTCODES, wildcards: MOST_WILDCARDS }, row.number);
        }
      }
    }
    run.tally.count('taxRates', 'skipped', table.size - rates.length);
    await checkShipping(run, rates);
    const classes = rates.map(({ taxClass }) => taxClass);
    await importTaxRates(run, toOwnTerms(rates, run.findings), classes);
  },
};

/** Here it is a shipping method's tax class that says whether shipping is taxed, and not each rate. */
async function checkShipping({ context, findings }: ImportRun, rates: WooRate[]): Promise<void> {
  const shipping = await context.db
    .select({ taxClass: methods.taxClass })
    .from(methods)
    .where(and(eq(methods.kind, 'shipping'), eq(methods.enabled, true)));
  const classes = new Set(shipping.map(({ taxClass }) => taxClass));
  const charged = rates.filter(({ rate }) => Number(rate) > 0);
  const taxing = charged.filter(({ taxesShipping }) => taxesShipping);
  if (taxing[0] && classes.has(null)) findings.warn(taxing[0].row, 'shippingUntaxed');
  for (const { taxClass } of taxing) classes.add(taxClass.code);
  for (const { row, taxClass, taxesShipping } of charged) {
    if (!taxesShipping && classes.has(taxClass.code)) findings.warnOnce(row, 'shippingTaxed');
  }
}
