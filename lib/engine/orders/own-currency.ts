import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { type Exchange, exchangeAt, roundedQuotient } from '@/lib/platform/money/exchange';

/** At the rate that the order was placed at, whatever the store's is now. */
export function exchangeOfOrder(
  store: { currency: string },
  order: { currency: string; exchangeRate: string },
): Exchange {
  return exchangeAt(store.currency, order.currency, order.exchangeRate);
}

/** Over `orders`: its amounts need no converting. */
export const isInOwnCurrency = sql`(orders.extra_digits = 0 and orders.exchange_rate = 1)`;

/** Over `orders`: one of an order's amounts in the store's own currency. The SQL twin of `convertedBack`. */
export function inOwnCurrency(amount: SQLWrapper): SQL<number> {
  const converted = roundedQuotient(amount, sql`orders.exchange_rate * 10::numeric ^ orders.extra_digits`);
  // Most orders are in that currency already, and exact division is most of what a report would spend its time on.
  return sql`case when ${isInOwnCurrency} then ${amount} else ${converted} end`;
}

/** Each is converted by itself, as the invoice and its credit notes are in the books, so the two always agree. */
export const ownSales = sql<number>`${inOwnCurrency(sql`orders.total`)} - ${inOwnCurrency(sql`orders.credited`)}`;
