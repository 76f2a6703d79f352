import { toDecimalText, toFraction } from '@/lib/engine/transfer/dump/values';
import type { OrderLineDraft, TotalDraft } from '@/lib/engine/transfer/orders/drafts';
import { MAX_AMOUNT, sumOf } from '@/lib/platform/money/amounts';
import { type Fraction, fraction, ONE, plus, times, ZERO } from '@/lib/platform/money/fractions';
import { labelOf } from './cells';
import { toMinorUnits } from './currencies';
import type { Row } from './shop';

/** The currency that an order was shown in, and what one of the old shop's units was in it that day. */
export interface Till {
  currency: string;
  value: Fraction;
}

/** What `final_price` is, and how the shopper saw it. */
export interface Reading {
  /** osCommerce has the price of one there, and KonaKart that of the line. */
  isOfLine: boolean;
  includesTax: boolean;
}

/** A value that is no amount. */
export class BadAmount extends Error {}

const kindsByClass: [RegExp, TotalDraft['kind']][] = [
  [/^ot_subtotal$/, 'subtotal'],
  [/^ot_total$/, 'total'],
  [/^ot_tax$/, 'tax'],
  [/^ot_shipping$/, 'shipping'],
  [/^ot_(loworderfee|cod_fee|surcharge)$/, 'fee'],
  [/^ot_(\w+_)?(discount|coupon)$/, 'discount'],
];

function numberIn(text: string): Fraction {
  const number = toFraction(text || '0');
  if (!number) throw new BadAmount(text);
  return number;
}

function shown(amount: Fraction, { currency, value }: Till): number {
  const units = toMinorUnits(times(amount, value), currency);
  if (Math.abs(units) > MAX_AMOUNT) throw new BadAmount(toDecimalText(amount, 4));
  return units;
}

export function totalsOf(rows: Row<'orders_total'>[], till: Till): TotalDraft[] {
  return rows
    .toSorted((a, b) => Number(a.sort_order) - Number(b.sort_order))
    .map((row) => ({
      kind: kindsByClass.find(([pattern]) => pattern.test(row.class))?.[1] ?? 'other',
      name: labelOf(row.title).replace(/ ?:$/, ''),
      amount: shown(numberIn(row.value), till),
    }));
}

type LineAmounts = Pick<OrderLineDraft, 'quantity' | 'unitPrice' | 'taxRate'>;

export function amountsOf(line: Row<'orders_products'>, { isOfLine, includesTax }: Reading, till: Till): LineAmounts {
  const [price, rate, count] = [
    numberIn(line.final_price),
    numberIn(line.products_tax),
    numberIn(line.products_quantity || '1'),
  ];
  const each = isOfLine && count.over > 0n ? times(price, fraction(count.under, count.over)) : price;
  const markup = plus(ONE, includesTax ? times(rate, fraction(1n, 100n)) : ZERO);
  return {
    quantity: Number(toDecimalText(count, 4)),
    unitPrice: shown(times(each, markup), till),
    taxRate: toDecimalText(rate, 4),
  };
}

/** A shop's settings change over the years, so each order's own subtotal decides. A tie goes to what is usual. */
export function readingOf(lines: Row<'orders_products'>[], totals: TotalDraft[], usual: Reading, till: Till): Reading {
  const subtotal = totals.find(({ kind }) => kind === 'subtotal')?.amount;
  if (subtotal === undefined) return usual;
  const readings = [usual.isOfLine, !usual.isOfLine].flatMap((isOfLine) =>
    [usual.includesTax, !usual.includesTax].map((includesTax) => ({ isOfLine, includesTax })),
  );
  let best = { reading: usual, gap: Number.POSITIVE_INFINITY };
  for (const reading of readings) {
    const amounts = lines.map((line) => amountsOf(line, reading, till));
    const gap = Math.abs(sumOf(amounts.map(({ quantity, unitPrice }) => quantity * unitPrice)) - subtotal);
    if (gap < best.gap) best = { reading, gap };
    if (gap === 0) break;
  }
  return best.reading;
}
