import { DISCOUNT_ROW, SHIPPING_ROW, type TotalRow } from '@/lib/engine/pricing/modules';
import type { Totals } from '@/lib/engine/pricing/price-basket';
import { sumOf } from '@/lib/platform/money/amounts';
import { allocate, dividedBy, fromPercent, ONE, plus, roundedProduct } from '@/lib/platform/money/fractions';
import type { OrderLineDraft, TotalDraft } from './drafts';

/** Added, taken off, or only shown. */
type Effect = 1 | -1 | 0;

export interface Reconciled {
  totals: Totals;
  rows: TotalRow[];
  /** The total, less what its rows come to. */
  gap: number;
  /** The subtotal, less what the lines come to. */
  lineGap: number;
}

/** Each one triples the ways in which an order can be read. */
const MOST_DOUBTFUL_ROWS = 6;

const codes = { shipping: SHIPPING_ROW, discount: DISCOUNT_ROW } as Partial<Record<TotalDraft['kind'], string>>;

export const amountOf = ({ unitPrice, quantity }: OrderLineDraft): number => unitPrice * quantity;

/** The likeliest first. Shops store a discount with either sign, and some have taken it off the subtotal already. */
function effectsOf({ kind, amount }: TotalDraft, pricesIncludeTax: boolean): Effect[] {
  if (kind === 'subtotal' || kind === 'total') return [0];
  if (kind === 'tax') return [pricesIncludeTax ? 0 : 1];
  if (kind === 'discount') return [amount < 0 ? 1 : -1, 0];
  return kind === 'other' && amount !== 0 ? [1, 0, -1] : [1];
}

/** The first reading of the rows that comes to `wanted`, give or take their rounding. Else the likeliest. */
function readRows(rows: TotalDraft[], pricesIncludeTax: boolean, wanted: number | undefined): Effect[] {
  let readings: Effect[][] = [[]];
  let doubtful = 0;
  for (const row of rows) {
    const effects = effectsOf(row, pricesIncludeTax);
    if (effects.length > 1) doubtful += 1;
    const tried = doubtful > MOST_DOUBTFUL_ROWS ? effects.slice(0, 1) : effects;
    readings = readings.flatMap((earlier) => tried.map((effect) => [...earlier, effect]));
  }
  const isWithin = (slack: number) => (reading: Effect[]) =>
    Math.abs(sumOf(rows.map(({ amount }, at) => amount * (reading[at] ?? 0))) - (wanted ?? Number.NaN)) <= slack;
  return readings.find(isWithin(0)) ?? readings.find(isWithin(rows.length)) ?? readings[0] ?? [];
}

/**
 * Keeps the total and every row as they were, and sorts them into the figures that an order must add up from. What the
 * rows leave unexplained goes to `fees` or `discount`, so that the subtotal, the shipping and the tax stay exact.
 */
export function reconcile(drafts: TotalDraft[], linesAmount: number, pricesIncludeTax: boolean): Reconciled {
  const totalAt = drafts.findLastIndex(({ kind }) => kind === 'total');
  const stated = drafts[totalAt]?.amount;
  const rows = drafts.filter((_row, at) => at !== totalAt);
  const subtotalRow = rows.find(({ kind }) => kind === 'subtotal');
  const base = subtotalRow?.amount ?? linesAmount;
  const effects = readRows(rows, pricesIncludeTax, stated === undefined ? undefined : stated - base);
  const changes = rows.map(({ amount }, at) => amount * (effects[at] ?? 0));
  const total = stated ?? base + sumOf(changes);
  const gap = total - base - sumOf(changes);

  const subtotal = Math.max(0, base);
  const sumOfKind = (kind: TotalDraft['kind']): number =>
    Math.max(0, sumOf(rows.map((row) => (row.kind === kind ? row.amount : 0))));
  const [shipping, tax] = [sumOfKind('shipping'), sumOfKind('tax')];
  const others = changes.filter((_change, at) => !['shipping', 'tax'].includes(rows[at]?.kind ?? ''));
  const rest = total - subtotal - shipping - (pricesIncludeTax ? 0 : tax) - sumOf(others);
  const fees = sumOf([...others, rest].map((change) => Math.max(0, change)));
  const discount = sumOf([...others, rest].map((change) => Math.max(0, -change)));
  return {
    totals: { subtotal, discount, shipping, fees, tax, total },
    rows: rows.map((row, at) => ({
      code: codes[row.kind] ?? row.kind,
      label: row.name,
      amount: changes[at] || (row.kind === 'discount' ? 0 - Math.abs(row.amount) : row.amount),
      isIncluded: effects[at] === 0 && row !== subtotalRow,
    })),
    gap,
    lineGap: base - linesAmount,
  };
}

export interface LineShare {
  discount: number;
  tax: number;
  total: number;
}

/**
 * Each line's part of the order's discount and tax. What the lines have above the subtotal counts as a discount too,
 * so that their returns never come to more than the shopper paid.
 */
export function shareOut(lines: OrderLineDraft[], totals: Totals, pricesIncludeTax: boolean): LineShare[] {
  const amounts = lines.map(amountOf);
  const unpaid = totals.discount + Math.max(0, sumOf(amounts) - totals.subtotal);
  const discounts = allocate(Math.min(unpaid, sumOf(amounts)), amounts.map(BigInt));
  const left = amounts.map((amount, at) => amount - (discounts[at] ?? 0));
  const ownTaxes = lines.map(({ taxRate = '0' }, at) => {
    const rate = fromPercent(taxRate);
    return roundedProduct(left[at] ?? 0, pricesIncludeTax ? dividedBy(rate, plus(ONE, rate)) : rate);
  });
  const taxes = allocate(Math.min(totals.tax, sumOf(ownTaxes)), ownTaxes.map(BigInt));
  return left.map((amount, at) => {
    const tax = taxes[at] ?? 0;
    return { discount: discounts[at] ?? 0, tax, total: amount + (pricesIncludeTax ? 0 : tax) };
  });
}
