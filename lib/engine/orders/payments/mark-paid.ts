import { z } from 'zod';
import { followPayment } from '@/lib/engine/orders/downloads/release';
import { paymentChanged, tellOfChange } from '@/lib/engine/orders/events';
import { addToHistory } from '@/lib/engine/orders/history';
import { changeOrder, dueOn, namedOrder } from '@/lib/engine/orders/order-rows';
import { staffOrder, workOnOrder } from '@/lib/engine/orders/staff-order-view';
import { ofKind, readMethods } from '@/lib/engine/pricing/methods';
import { onlyRow } from '@/lib/platform/db/columns';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { amount, id, text } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { resumeHold } from './holds';
import { changePayment, isByHand, readPayments } from './payment-rows';
import { payments } from './schema';
import { receiveMoney } from './settle';

export const markPaid = defineOperation({
  name: 'markPaid',
  summary: 'Record a transfer, cash or any other money that came without a gateway',
  route: 'POST /admin/orders/{number}/payments',
  status: 201,
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({
    amount: amount.min(1, 'aboveZero').optional().describe('All that is due, unless given'),
    expectedDue: z.int().optional().describe('The `balance.due` that staff saw, so that a form sent twice counts once'),
    reference: text(200).default(''),
  }),
  output: staffOrder,
  run: (context, { number, amount: given, expectedDue, reference }) =>
    workOnOrder(context, number, async (order) => {
      const { db, now } = context;
      if (order.importedAs) throw wrongState('orderImported');
      const due = dueOn(order);
      if (expectedDue !== undefined && expectedDue !== due) throw wrongState('balanceChanged');
      const amount = given ?? due;
      if (amount <= 0) throw wrongState('nothingDue');
      // The order's method names the gateway that was not used.
      const wasForGateway = ofKind(await readMethods(context), 'payment').some(
        ({ code, module }) => code === order.paymentMethod && module.gateway,
      );
      const methodName = wasForGateway ? translatorFor(order.language)('otherPayment') : order.paymentName;
      const row = {
        orderId: order.id,
        methodName,
        amount,
        received: amount,
        reference: reference || null,
        createdAt: now,
      };
      await receiveMoney(
        context,
        order,
        onlyRow(
          await db
            .insert(payments)
            .values({ ...row, status: 'paid' })
            .returning(),
        ),
      );
    }),
});

export const undoPayment = defineOperation({
  name: 'undoPayment',
  summary: 'Take back a payment that was marked by mistake, and has no refund',
  route: 'POST /admin/orders/{number}/payments/{paymentId}/undo',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({ paymentId: id }),
  output: staffOrder,
  run: (context, { number, paymentId }) =>
    workOnOrder(context, number, async (order) => {
      const { db } = context;
      const payment = found((await readPayments(db, order)).find(({ id }) => id === paymentId));
      if (!isByHand(payment) || payment.status !== 'paid' || payment.reserved > 0) throw wrongState('cannotUndo');
      await changePayment(db, payment, { status: 'undone', received: 0 });
      const wasTheExcess = order.attention === 'overpaid' && dueOn(order) + payment.received >= 0;
      const change = { paid: order.paid - payment.received, attention: wasTheExcess ? null : order.attention };
      await resumeHold(context, await changeOrder(db, order, change));
      await addToHistory(context, order, { kind: 'payment-undone', facts: { amount: payment.received } });
      await paymentChanged.emit(context, { orderId: order.id, id: paymentId, outcome: 'undone' });
      await followPayment(context, order);
      await tellOfChange(context, order);
    }),
});
