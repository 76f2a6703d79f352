import { oneLine } from '@/lib/engine/transfer/customers/tidy-address';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { currencyCodes } from '@/lib/platform/money/currencies';
import { conversionRate, email as emailField, percentage } from '@/lib/platform/operations/fields';
import { detached } from '@/lib/platform/text/detached';
import type { OrderDraft, TotalDraft } from './drafts';
import { amountOf } from './reconcile';

export const orderLimits = { number: 30, lines: 1000, totals: 50, steps: 500, quantity: 1_000_000 };

export type CheckedOrder = OrderDraft & { exchangeRate: string };

const isAmount = (amount: number): boolean => Number.isInteger(amount) && Math.abs(amount) <= MAX_AMOUNT;

function faultOf({ number, placedAt, currency, lines, totals, history }: OrderDraft): string | undefined {
  if (!number || number.length > orderLimits.number) return 'number';
  if (!(placedAt.getUTCFullYear() >= 1970 && placedAt.getUTCFullYear() <= 9999)) return 'date';
  if (!currencyCodes.includes(currency)) return 'currency';
  const isTooLong = lines.length > orderLimits.lines || totals.length > orderLimits.totals;
  if (isTooLong || history.length > orderLimits.steps) return 'size';
  const isQuantity = (count: number): boolean => Number.isInteger(count) && Math.abs(count) <= orderLimits.quantity;
  if (!lines.every(({ quantity }) => isQuantity(quantity))) return 'quantity';
  const amounts = [...lines.flatMap((line) => [line.unitPrice, amountOf(line)]), ...totals.map(({ amount }) => amount)];
  return amounts.every(isAmount) ? undefined : 'amount';
}

/** Undefined for an order that is left out. `firstRows` remembers the numbers that the file has used. */
export function checkOrder(
  run: ImportRun,
  given: OrderDraft,
  firstRows: Map<string, number>,
): CheckedOrder | undefined {
  const { findings, context } = run;
  const { row } = given;
  const [number, currency] = [oneLine(given.number), oneLine(given.currency).toUpperCase()];
  if (findings.isAtFault(row)) return undefined;
  const fault = faultOf({ ...given, number, currency });
  if (fault) return void findings.error(row, 'badOrder', { number, fault, currency });
  const first = firstRows.get(number);
  if (first !== undefined) return void findings.error(row, 'repeatedOrder', { number, first });
  firstRows.set(detached(number), row);

  const rateThen = conversionRate.safeParse(given.exchangeRate?.replace(/(\.\d{8})\d+$/, '$1')).data;
  const exchangeRate = currency === context.store.currency ? '1' : (rateThen ?? context.store.exchangeRates[currency]);
  if (!exchangeRate) return void findings.error(row, 'noOrderRate', { number, currency });
  const email = emailField.safeParse(oneLine(given.email)).data ?? '';
  if (!email) findings.warnOnce(row, 'orderWithoutEmail', { number, value: given.email });
  return { ...given, number, currency, exchangeRate, email, ...withoutCredits(run, given) };
}

/** A line cannot be less than nothing, so a voucher that the old shop listed among the goods becomes a row of the totals. */
function withoutCredits({ findings }: ImportRun, { row, number, lines, totals }: OrderDraft): Partial<OrderDraft> {
  const isGoods = ({ quantity, unitPrice }: OrderDraft['lines'][number]): boolean => quantity > 0 && unitPrice >= 0;
  const credits = lines
    .filter((line) => !isGoods(line))
    .map((line): TotalDraft => ({ kind: 'discount', name: line.name, amount: amountOf(line) }));
  if (credits.length > 0) findings.warnOnce(row, 'lineAsRow', { number, name: credits[0]?.name ?? '' });
  const afterSubtotal = totals.findIndex(({ kind }) => kind === 'subtotal') + 1;
  return {
    lines: lines.filter(isGoods).map((line) => {
      const rate = percentage.safeParse(line.taxRate).data;
      return { ...line, taxRate: rate && String(Number(rate)) };
    }),
    totals: totals.toSpliced(afterSubtotal, 0, ...credits),
  };
}
