import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { formatMoney } from '@/lib/platform/money/amounts';
import { type Actor, holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type Store } from '@/lib/platform/operations/define';
import { amount, id, requiredText, text } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { requireFreeNumber } from './order-numbers';
import { orders, refunds } from './schema';
import { customField, readStaffOrder, type StaffOrder, staffOrder } from './staff-order-view';

const orderNumber = requiredText(30).regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, 'orderNumber');

const privilegesFor = {
  newNumber: ['seeOrderNumber', 'editOrderNumber'],
  trackingNumber: ['seeTracking', 'editTracking'],
  customFields: ['seeOrderFields', 'editOrderFields'],
} as const;

export type OrderField = keyof typeof privilegesFor;

export const mayEditOrderField = (actor: Actor, store: Store, field: OrderField): boolean =>
  privilegesFor[field].every((privilege) => holdsPrivilege(actor, privilege, store));

export const updateOrder = defineOperation({
  name: 'updateOrder',
  summary: "Change an order's number, tracking number or custom fields",
  route: 'PATCH /admin/orders/{number}',
  access: { panel: 'orders', right: 'edit' },
  input: z.object({
    number: requiredText(50),
    newNumber: orderNumber.optional(),
    trackingNumber: text(100)
      .transform((given) => given || null)
      .nullish(),
    customFields: z.array(customField).max(20).optional().describe('Replaces the list'),
  }),
  output: staffOrder,
  before: readStaffOrder,
  async run(context, input) {
    const { db, actor, store } = context;
    for (const [field, needed] of Object.entries(privilegesFor)) {
      if (input[field as OrderField] !== undefined)
        for (const privilege of needed) requirePrivilege(actor, privilege, store);
    }
    const { newNumber, trackingNumber, customFields } = input;
    const order = await readStaffOrder(context, input);
    if (newNumber && newNumber !== order.number) await requireFreeNumber(db, newNumber);
    await db
      .update(orders)
      .set({ number: newNumber ?? orders.number, trackingNumber, customFields })
      .where(eq(orders.id, order.id));
    return readStaffOrder(context, { number: order.id });
  },
});

export const recordRefund = defineOperation({
  name: 'recordRefund',
  summary: "Record money that was paid back by hand, up to the order's total",
  route: 'POST /admin/orders/{number}/refunds',
  status: 201,
  access: { privilege: 'refund' },
  input: z.object({ number: requiredText(50), amount: amount.min(1, 'aboveZero'), reason: text(500).default('') }),
  output: z.object({
    id,
    number: z.string().nullable(),
    amount: z.int(),
    refundable: z.int().describe('What is left'),
  }),
  async run(context, { number, amount, reason }) {
    const { db, actor, language, now } = context;
    const { id: orderId } = await readStaffOrder(context, { number });
    // Two refunds of one order take turns, and the second sees the first.
    await db.select({ id: orders.id }).from(orders).where(eq(orders.id, orderId)).for('no key update');
    const order = await readStaffOrder(context, { number: orderId });
    const left = refundableOf(order);
    if (amount > left)
      throw invalidField('amount', 'overRefund', { left: formatMoney(left, order.currency, language) });
    const recordedBy = actor.kind === 'staff' ? actor.email : '';
    const { id } = onlyRow(
      await db.insert(refunds).values({ orderId, amount, reason, recordedBy, createdAt: now }).returning(),
    );
    return { id, number: order.number, amount, refundable: left - amount };
  },
});

export const refundableOf = ({ totals, refunds }: StaffOrder): number =>
  refunds.reduce((left, { amount }) => left - amount, totals.total);
