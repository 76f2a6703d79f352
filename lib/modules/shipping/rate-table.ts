import type { z } from 'zod';
import type { Shipment } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { MAX_AMOUNT, parseAmount, sumOf, toDecimal } from '@/lib/platform/money/amounts';
import { converted } from '@/lib/platform/money/exchange';
import type { Fraction } from '@/lib/platform/money/fractions';
import {
  dividedBy,
  fraction,
  fromDecimal,
  fromPercent,
  plus,
  roundedProduct,
  times,
} from '@/lib/platform/money/fractions';
import type { FieldIssue } from '@/lib/platform/operations/problem';

/** The settings that go with a table such as `3:8.50,7:10.50`. */
export const tableTerms = {
  basis: setting.select('weight', 'price'),
  handling: setting.amount(),
  tareGrams: setting.grams(),
  packagingPercent: setting.percentage(),
  boxGrams: setting.grams(),
};

type TableTerms = z.output<z.ZodObject<typeof tableTerms>>;

interface Step {
  /** Grams, or minor units. */
  upTo: number;
  price: number;
}

function gramsIn(kilograms: string): number | null {
  return /^\d{1,7}(\.\d{1,3})?$/.test(kilograms.trim()) ? roundedProduct(1000, fromDecimal(kilograms.trim())) : null;
}

/** Null unless every step can be read, and each limit is above the one before. */
function readTable(table: string, basis: TableTerms['basis'], currency: string): Step[] | null {
  const steps: Step[] = [];
  for (const entry of table.split(',')) {
    const [limit = '', cost = '', ...more] = entry.split(':');
    const upTo = basis === 'weight' ? gramsIn(limit) : parseAmount(limit, currency);
    const price = parseAmount(cost, currency);
    if (upTo === null || price === null || price > MAX_AMOUNT || more.length > 0 || upTo <= (steps.at(-1)?.upTo ?? -1))
      return null;
    steps.push({ upTo, price });
  }
  return steps;
}

export function tableFaults(field: string, table: string, basis: TableTerms['basis'], currency: string): FieldIssue[] {
  const [low, high] = [850, 1050].map((amount) => toDecimal(amount, currency));
  return readTable(table, basis, currency)
    ? []
    : [{ field, key: 'shippingTable', values: { example: `3:${low},7:${high}` } }];
}

/** Packaging adds the larger of the tare and the percentage, once. Above the box weight, the whole is split evenly. */
function pack(
  { lines }: Shipment,
  { tareGrams, packagingPercent, boxGrams }: TableTerms,
): { boxes: number; each: Fraction } {
  const goods = fraction(
    lines.reduce((sum, { weightGrams, quantity }) => sum + BigInt(weightGrams ?? 0) * BigInt(quantity), 0n),
    1n,
  );
  const byPercent = times(goods, fromPercent(packagingPercent));
  const packed = plus(
    goods,
    byPercent.over > BigInt(tareGrams) * byPercent.under ? byPercent : fraction(BigInt(tareGrams), 1n),
  );
  const box = BigInt(boxGrams) * packed.under;
  const boxes = box > 0n && packed.over > box ? (packed.over + box - 1n) / box : 1n;
  return { boxes: Number(boxes), each: dividedBy(packed, fraction(boxes, 1n)) };
}

/** Null past the table's last limit. */
export function priceByTable(shipment: Shipment, table: string, terms: TableTerms): number | null {
  const value = sumOf(shipment.lines.map(({ unitPrice, quantity }) => unitPrice * quantity));
  const { boxes, each } =
    terms.basis === 'weight' ? pack(shipment, terms) : { boxes: 1, each: fraction(BigInt(value), 1n) };
  const { exchange } = shipment;
  const step = readTable(table, terms.basis, exchange.own)?.find(
    ({ upTo }) => each.over <= BigInt(terms.basis === 'weight' ? upTo : converted(upTo, exchange)) * each.under,
  );
  return step ? converted(step.price, exchange) * boxes + terms.handling : null;
}
