import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';

/**
 * Over `customers`: they have registered, signed in or ordered at this store. A pool also holds its siblings' customers,
 * and an order that staff placed for one of those is not the customer's own doing.
 */
export const isOwnCustomer: SQL = sql`(exists (select from store_customers where customer_id = customers.id)
  or exists (select from orders where customer_id = customers.id and placed_by is null))`;

/** By this address, or by an earlier one of this customer's. */
export function hasUnsubscribed(email: SQLWrapper, customerId: SQLWrapper): SQL<boolean> {
  return sql`(exists (select from mail_consents own where own.email = ${email} and own.status = 'unsubscribed')
    or exists (select from account_consents own where own.customer_id = ${customerId} and own.has_unsubscribed))`;
}
