import { z } from 'zod';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { fromPercent, ONE, plus, roundedProduct } from '@/lib/platform/money/fractions';
import { amount, percentage } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';

export const roundings = ['nearest', 'up', 'down'] as const;

export const priceRule = z.object({
  change: z.enum(['set', 'raise', 'lower']),
  amount: amount.optional().describe('The new price, or what to raise or lower by'),
  percent: percentage.optional().describe('What to raise or lower by, in place of an amount'),
  ending: amount.optional().describe('With 99, prices in dollars end in .99; with 0 they are whole'),
  rounding: z.enum(roundings).default('nearest').describe('Towards the ending'),
});
export type PriceRule = z.output<typeof priceRule>;

/** Gives the price that follows a stored one, which may be out of range. Only `set` prices what has no price. */
export function repricer(rule: PriceRule, currency: string): (price: number | null) => number | null {
  const { change, amount = 0, percent } = rule;
  if (percent === undefined && rule.amount === undefined) throw invalidField('amount', 'required');
  if (percent !== undefined && (change === 'set' || rule.amount !== undefined))
    throw invalidField('percent', 'amountOrPercent');
  const sign = change === 'lower' ? -1 : 1;
  const factor = percent === undefined ? ONE : plus(ONE, fromPercent(sign < 0 ? `-${percent}` : percent));
  if (factor.over <= 0n) throw invalidField('percent', 'belowHundred');
  return (price) => {
    if (change === 'set') return toEnding(amount, rule, currency);
    return price === null ? null : toEnding(roundedProduct(price, factor) + sign * amount, rule, currency);
  };
}

/** An ending of 0.99 recurs with every whole unit, and one of 9.99 with every ten. What is free stays free. */
function toEnding(price: number, { ending, rounding }: PriceRule, currency: string): number {
  if (ending === undefined || price <= 0) return price;
  const step = 10 ** Math.max(currencyDigits(currency), String(ending).length);
  const below = price - ((((price - ending) % step) + step) % step);
  if (below === price) return price;
  const goesUp = rounding === 'up' || below <= 0 || (rounding === 'nearest' && 2 * (price - below) >= step);
  return goesUp ? below + step : below;
}
