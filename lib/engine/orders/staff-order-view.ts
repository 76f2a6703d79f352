import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { holdsPrivilege, type Privilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant, requiredText } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { type OrderView, orderView } from './order-view';
import { readOrder } from './read-orders';
import { orders, refunds } from './schema';

export const customField = z.object({ name: requiredText(100), value: requiredText(1000) });

export const staffOrder = orderView.extend({
  number: z.string().nullable().describe('Null without the privilege to see it, as are the next two'),
  trackingNumber: z.string().nullable(),
  customFields: z.array(customField).nullable(),
  placedBy: z.string().nullable().describe('The member of staff who shopped for the customer'),
  refunds: z.array(z.object({ id, amount: z.int(), reason: z.string(), recordedBy: z.string(), createdAt: instant })),
});

export type StaffOrder = z.output<typeof staffOrder>;

/** Adds what only staff see, and blanks what this member of staff may not. */
export async function asStaffSeeThem({ db, actor, store }: StoreContext, views: OrderView[]): Promise<StaffOrder[]> {
  const ids = views.map((order) => order.id);
  const [notes, paidBack] = await Promise.all([
    db
      .select({ id: orders.id, placedBy: orders.placedBy, customFields: orders.customFields })
      .from(orders)
      .where(isAnyOf(orders.id, ids)),
    db.select().from(refunds).where(isAnyOf(refunds.orderId, ids)).orderBy(refunds.createdAt),
  ]);
  const ifHeld = <T>(privilege: Privilege, value: T): T | null =>
    holdsPrivilege(actor, privilege, store) ? value : null;
  return views.map((order) => {
    const { placedBy, customFields } = found(notes.find((note) => note.id === order.id));
    return {
      ...order,
      number: ifHeld('seeOrderNumber', order.number),
      trackingNumber: ifHeld('seeTracking', order.trackingNumber),
      customFields: ifHeld('seeOrderFields', customFields),
      placedBy,
      refunds: paidBack
        .filter(({ orderId }) => orderId === order.id)
        .map(({ id, amount, reason, recordedBy, createdAt }) => ({
          id,
          amount,
          reason,
          recordedBy,
          createdAt: createdAt.toISOString(),
        })),
    };
  });
}

/** Whoever may not see numbers could learn them by trying, so for them only an id names an order. */
export async function readStaffOrder(context: StoreContext, { number }: { number: string }): Promise<StaffOrder> {
  const isId = id.safeParse(number).success;
  if (!isId && !holdsPrivilege(context.actor, 'seeOrderNumber', context.store)) throw new Problem('not_found');
  const order = await readOrder(context.db, eq(isId ? orders.id : orders.number, number));
  return onlyRow(await asStaffSeeThem(context, [order]));
}
