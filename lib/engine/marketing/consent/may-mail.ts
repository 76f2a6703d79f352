import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';

// A pool also holds its siblings' customers, and an order that staff placed for one of those is not their own doing.
const hasCome = (
  visit: SQL,
): SQL => sql`(exists (select from store_customers where customer_id = customers.id and ${visit})
  or exists (select from orders where customer_id = customers.id and placed_by is null))`;

/** Over `customers`: they have registered, given their password or ordered at this store, which may advertise to them. */
export const isOwnCustomer: SQL = hasCome(sql`is_by_choice`);

/** Those, and whoever was signed in here by a sibling's login. */
export const hasBeenHere: SQL = hasCome(sql`true`);

/** By this address, or by an earlier one of this customer's. */
export function hasUnsubscribed(email: SQLWrapper, customerId: SQLWrapper): SQL<boolean> {
  return sql`(exists (select from mail_consents own where own.email = ${email} and own.status = 'unsubscribed')
    or exists (select from account_consents own where own.customer_id = ${customerId} and own.has_unsubscribed))`;
}
