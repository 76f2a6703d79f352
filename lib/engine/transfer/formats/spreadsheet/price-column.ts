import { namesOfCurrency, namesSomeCurrency } from '@/lib/engine/transfer/files/numbers';
import type { Table } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Columns } from './columns';
import { type Heading, headingOf, isCalled, keysOf } from './headings';
import { currencyNames, type ProductField, priceUnitNames, productNames } from './product-names';

function namedIn(list: string): (heading: Heading) => boolean {
  const names = keysOf(list);
  return (heading) => names.some((name) => isCalled(heading, name));
}

const isPrice = namedIn(productNames.price);
const isSpecial = namedIn(productNames.special);
const isStandIn = namedIn(`${productNames.special}, ${productNames.listPrice}`);
const isCurrency = namedIn(currencyNames);
const isPriceUnit = namedIn(priceUnitNames);

export const isForeignTo = (currency: string, unit: string | undefined): boolean =>
  unit !== undefined && !namesOfCurrency(currency).includes(unit.toLowerCase());

/** A price per kilo gives way to any other, and `SKU,Sale price` must not overwrite the regular prices. */
export function mayBePrice(heading: Heading, rivals: Heading[], isOfChanges: boolean): boolean {
  if (isOfChanges && isSpecial(heading)) return false;
  return !heading.weightUnit || rivals.every((rival) => rival.weightUnit || isStandIn(rival));
}

/** Says whatever in the header, or in a column that is not read, casts doubt on the prices. */
export function warnOfPrice({ header, profiles }: Table, columns: Columns<ProductField>, run: ImportRun): void {
  const [price] = columns.get('price') ?? [];
  if (!price) return;
  const { findings } = run;
  const { currency } = run.context.store;
  const [row, column, isGuessed] = [header.number, price.text, !run.options.columns];
  if (isForeignTo(currency, price.currency)) findings.warn(row, 'headerCurrency', { column, currency });
  if (price.mentionsTax) findings.warn(row, 'headerTax', { column });
  if (isGuessed && isStandIn(price) && !columns.has('listPrice')) findings.warn(row, 'priceStandIn', { column });

  const used = new Set([...columns.values()].flat().map(({ place }) => place));
  for (const other of header.cells.map(headingOf)) {
    const values = profiles[other.place]?.values ?? [];
    if (used.has(other.place) || values.length === 0) continue;
    const isRival = isPrice(other) && !isStandIn(other) && !other.weightUnit && !isForeignTo(currency, other.currency);
    if (isGuessed && isRival) findings.warn(row, 'rivalPrice', { column, other: other.text });
    if (
      isCurrency(other) &&
      values.some((unit) => namesSomeCurrency(unit.toUpperCase()) && isForeignTo(currency, unit))
    )
      findings.warn(row, 'headerCurrency', { column: other.text, currency });
    const units = isPriceUnit(other) && values.find((value) => Number(value) > 1);
    if (units) findings.warn(row, 'priceUnit', { column: other.text, value: units });
  }
}
