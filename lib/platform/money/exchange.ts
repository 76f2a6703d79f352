import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { invalidField } from '@/lib/platform/operations/problem';
import { currencyDigits } from './currencies';
import { dividedBy, type Fraction, fraction, fromDecimal, ONE, roundedProduct, times } from './fractions';

/** From a store's own currency into the one that a shopper pays in. */
export interface Exchange {
  own: string;
  currency: string;
  /** How much of `currency` one whole unit of `own` buys, as a decimal. */
  rate: string;
  /** The same between minor units. */
  factor: Fraction;
}

const minorUnitsOf = (currency: string): bigint => 10n ** BigInt(currencyDigits(currency));

export function exchangeAt(own: string, currency: string, rate: string): Exchange {
  return { own, currency, rate, factor: times(fromDecimal(rate), fraction(minorUnitsOf(currency), minorUnitsOf(own))) };
}

interface Sale {
  store: { currency: string; exchangeRates: Record<string, string> };
  currency: string;
}

/** At today's rate. */
export function exchangeFor({ store, currency }: Sale): Exchange {
  const rate = currency === store.currency ? '1' : store.exchangeRates[currency];
  if (!rate) throw invalidField('currency', 'currencyNotOffered', { choices: currenciesOf(store).join(', ') });
  return exchangeAt(store.currency, currency, rate);
}

/** Its own comes first. */
export const currenciesOf = (store: Sale['store']): string[] => [store.currency, ...Object.keys(store.exchangeRates)];

export const converted = (amount: number, { factor }: Exchange): number => roundedProduct(amount, factor);

export const convertedBack = (amount: number, { factor }: Exchange): number =>
  roundedProduct(amount, dividedBy(ONE, factor));

/** The SQL twin of `roundedProduct`. `div` is exact, where `/` would round before `round` does. */
export function roundedQuotient(dividend: SQLWrapper, divisor: SQLWrapper): SQL<number> {
  return sql`div(2 * (${dividend})::numeric + (${divisor}), 2 * (${divisor}))`;
}

/** The SQL twin of `converted`. */
export function convertedColumn(amount: SQL<number>, { factor: { over, under } }: Exchange): SQL<number> {
  if (over === under) return amount;
  return roundedQuotient(sql`${amount} * ${String(over)}::numeric`, sql`${String(under)}::numeric`);
}
