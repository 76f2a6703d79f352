import type { PricedCart } from '@/lib/engine/cart/price-cart';
import { paymentChanged } from '@/lib/engine/orders/events';
import { addToHistory } from '@/lib/engine/orders/history';
import { changeOrder, type OrderRow, orderById } from '@/lib/engine/orders/order-rows';
import { completeRefund } from '@/lib/engine/orders/payments/finish-refund';
import { changePayment, type PaymentRow, readPayments, refundableOf } from '@/lib/engine/orders/payments/payment-rows';
import { payments, refunds } from '@/lib/engine/orders/payments/schema';
import { lockCards } from '@/lib/engine/pricing/gifts/cards';
import type { TenderedCard } from '@/lib/engine/pricing/gifts/tender';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { payBack, post } from './ledger';

type CardPayment = PaymentRow & { giftCardId: string };

async function cardPaymentsOf(db: Db, order: OrderRow): Promise<CardPayment[]> {
  return (await readPayments(db, order)).filter((payment): payment is CardPayment => payment.giftCardId !== null);
}

/** A balance can fall while its shopper is at checkout, and the difference must not be asked of them in silence. */
export function requireDueAsSeen({ giftCards, due }: PricedCart, expectedDue: number | undefined): void {
  if (expectedDue === undefined && giftCards.length > 0) throw invalidField('expectedDue', 'required');
  if ((expectedDue ?? due) !== due) throw new Problem('gift_card_changed', { details: { due } });
}

export async function holdCards(db: Db, cards: TenderedCard[]): Promise<void> {
  await lockCards(
    db,
    cards.filter(({ amount }) => amount > 0).map(({ id }) => id),
  );
}

async function countPayment(
  context: StoreContext,
  order: OrderRow,
  { id, amount, methodName: name }: PaymentRow,
): Promise<OrderRow> {
  await addToHistory(context, order, { kind: 'paid', facts: { amount, name } });
  await paymentChanged.emit(context, { orderId: order.id, id, outcome: 'received' });
  return changeOrder(context.db, order, { paid: order.paid + amount });
}

/** For a new order. Unlike other money, this does not end its hold: the gateway's part has yet to be paid in time. */
export async function payWithCards(context: StoreContext, placed: OrderRow, cards: TenderedCard[]): Promise<OrderRow> {
  let order = placed;
  for (const { id, ending, amount } of cards.filter(({ amount }) => amount > 0)) {
    if (!(await post(context, id, { reason: 'payment', change: -amount, orderId: order.id })))
      throw new Problem('gift_card_changed');
    const methodName = translatorFor(order.language)('gifts.cardEnding', { ending });
    const payment = await context.db
      .insert(payments)
      .values({
        orderId: order.id,
        giftCardId: id,
        methodName,
        status: 'paid',
        amount,
        received: amount,
        createdAt: context.now,
      })
      .returning();
    order = await countPayment(context, order, onlyRow(payment));
  }
  return order;
}

async function undoCardPayment(context: StoreContext, order: OrderRow, payment: PaymentRow): Promise<void> {
  const { received: amount, methodName: name } = payment;
  await changePayment(context.db, payment, { status: 'undone', received: 0 });
  await changeOrder(context.db, order, { paid: order.paid - amount });
  await addToHistory(context, order, { kind: 'card-returned', facts: { amount, name } });
  await paymentChanged.emit(context, { orderId: order.id, id: payment.id, outcome: 'undone' });
}

async function refundCardPayment(context: StoreContext, order: OrderRow, payment: PaymentRow): Promise<void> {
  const { db, actor, now } = context;
  await changePayment(db, payment, { reserved: payment.received });
  const refund = await db
    .insert(refunds)
    .values({
      ...{ orderId: order.id, paymentId: payment.id, amount: refundableOf(payment), status: 'done', byHand: false },
      ...{ against: 'items', reason: '', notify: false, recordedBy: staffEmailOf(actor) ?? '', createdAt: now },
    })
    .returning();
  await completeRefund(context, order, onlyRow(refund));
}

/** For a cancelled order. One that never became a sale shows no refund in the books. A void card's part stays owed. */
export async function returnToCards(context: StoreContext, cancelled: OrderRow): Promise<OrderRow> {
  const { db } = context;
  let order = cancelled;
  for (const payment of await cardPaymentsOf(db, order)) {
    const amount = refundableOf(payment);
    if (amount === 0 || !(await payBack(context, payment.giftCardId, amount, order.id))) continue;
    await (order.confirmedAt || payment.reserved > 0 ? refundCardPayment : undoCardPayment)(context, order, payment);
    order = await orderById(db, order.id);
  }
  return order;
}

/** For an order that goes ahead after all. */
export async function retakeFromCards(context: StoreContext, cancelled: OrderRow): Promise<void> {
  const { db } = context;
  let order = cancelled;
  const undone = (await cardPaymentsOf(db, order)).filter(({ status }) => status === 'undone');
  await lockCards(
    db,
    undone.map(({ giftCardId }) => giftCardId),
  );
  for (const payment of undone) {
    const { giftCardId, amount, methodName } = payment;
    if (!(await post(context, giftCardId, { reason: 'payment', change: -amount, orderId: order.id })))
      throw wrongState('giftCardSpentSince', { card: methodName });
    await changePayment(db, payment, { status: 'paid', received: amount });
    order = await countPayment(context, order, payment);
  }
}
