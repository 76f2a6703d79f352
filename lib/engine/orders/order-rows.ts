import type { SQL } from 'drizzle-orm';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOpenTo } from '@/lib/engine/customers/ownership';
import { onlyRow } from '@/lib/platform/db/columns';
import { compiled, type Given, isAmongIds } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import type { Actor } from '@/lib/platform/operations/access';
import { holdsPrivilege } from '@/lib/platform/operations/access';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { orderLines, orders } from './schema';

export type OrderRow = typeof orders.$inferSelect;
export type OrderLineRow = typeof orderLines.$inferSelect;

/** How staff name an order in a route. */
export const namedOrder = z.object({ number: requiredText(50).describe("The order's number, or its id") });

export const isOrder = (orderId: string): SQL => eq(orders.id, orderId);
export const isShoppersOrder = (actor: Actor, key: string): SQL =>
  sql`${eq(orders.key, key)} and ${isOpenTo(actor, orders.customerId)}`;

export const isOrderOfCart = (actor: Actor, cartId: string): SQL =>
  sql`${eq(orders.cartId, cartId)} and ${isOpenTo(actor, orders.customerId)}`;

/** Whoever may not see numbers could learn them by trying, so for them only an id names an order. */
export function isOrderNamed({ actor, store }: StoreContext, number: string): SQL {
  if (id.safeParse(number).success) return isOrder(number);
  if (!holdsPrivilege(actor, 'seeOrderNumber', store)) throw new Problem('not_found');
  return eq(orders.number, number);
}

export async function findOrder(db: Db, where: SQL): Promise<OrderRow> {
  return found((await db.select().from(orders).where(where))[0]);
}

const selectOrder = compiled((db, { orderId }: Given<{ orderId: string }>) =>
  db.select().from(orders).where(eq(orders.id, orderId)),
);

export async function orderById(db: Db, orderId: string): Promise<OrderRow> {
  return found((await selectOrder(db, { orderId }))[0]);
}

/**
 * Whatever changes an order, its payments or its returns holds this first, so they all take turns. Further locks follow
 * in one order: the counter of returns, promotions, coupons, gift cards, variants by id, then the counters of orders,
 * invoices and credit notes.
 */
export async function lockOrder(db: Db, where: SQL): Promise<OrderRow> {
  return found((await db.select().from(orders).where(where).for('no key update'))[0]);
}

export async function changeOrder(
  db: Db,
  order: OrderRow,
  change: Partial<typeof orders.$inferInsert>,
): Promise<OrderRow> {
  return onlyRow(await db.update(orders).set(change).where(isOrder(order.id)).returning());
}

const selectLines = compiled((db, { orderIds }: Given<{ orderIds: string[] }>) =>
  db.select().from(orderLines).where(isAmongIds(orderLines.orderId, orderIds)).orderBy(orderLines.position),
);

export const readLines = (db: Db, orderIds: string[]): Promise<OrderLineRow[]> => selectLines(db, { orderIds });

/** What the shopper still has to pay. Below zero, the store owes it. */
export const dueOn = ({ total, credited, paid, refunded, importedAs }: OrderRow): number =>
  importedAs ? 0 : total - credited - (paid - refunded);

export const orderUrl = (store: Store, order: OrderRow): string =>
  urlInLanguage(store, order.language, `/orders/${order.key}`);

/** The carrier would tell whoever has the number where the parcel went. */
export const trackingNumberOf = (order: OrderRow): string | null =>
  order.concealedAddress ? null : order.trackingNumber;

export function trackingUrlOf(order: OrderRow): string | null {
  const [trackingUrl, trackingNumber] = [order.trackingUrl, trackingNumberOf(order)];
  return trackingUrl && trackingNumber ? trackingUrl.replaceAll('{number}', encodeURIComponent(trackingNumber)) : null;
}

export const optionsText = ({ options }: OrderLineRow): string =>
  options.map(([name, value]) => `${name}: ${value}`).join(', ');
