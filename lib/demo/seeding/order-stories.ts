import { cancelOrder, changeOrderStatus } from '@/lib/engine/orders/handle-order';
import type { OwnOrder } from '@/lib/engine/orders/order-view';
import { markPaid } from '@/lib/engine/orders/payments/mark-paid';
import { payOrder } from '@/lib/engine/orders/payments/pay-order';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { requestReturn } from '@/lib/engine/orders/returns/open-return';
import { createReturn } from '@/lib/engine/orders/returns/staff-returns';
import { found } from '@/lib/platform/operations/problem';
import type { Caller } from '@/lib/platform/operations/run';
import { runOperation } from '@/lib/platform/operations/run';
import type { Chance } from './chance';
import { chanceFor } from './chance';

/** An order, and the two sides that act on it at one moment. */
interface Scene {
  order: OwnOrder;
  shopper: Caller;
  staff: Caller;
}

type Step = (scene: Scene) => Promise<unknown>;

export interface OrderStory {
  paymentMethod: 'cod' | 'bank-transfer' | 'test-gateway';
  /** Each with the hours that have passed since the order. */
  steps: [number, Step][];
}

const payOnline: Step = ({ order, shopper }) => runOperation(payOrder, shopper, { key: order.key, token: 'approve' });

const payByHand: Step = ({ order, staff }) => runOperation(markPaid, staff, { number: order.number });

const moveTo =
  (status: string): Step =>
  ({ order, staff }) =>
    runOperation(changeOrderStatus, staff, { number: order.number, status });

const ship: Step = ({ order: { number }, staff }) =>
  runOperation(changeOrderStatus, staff, {
    number,
    status: 'shipped',
    trackingNumber: `PX${chanceFor(`${staff.store?.slug} ${number}`).between(100_000_000, 999_999_999)}`,
  });

const cancel: Step = ({ order, staff }) =>
  runOperation(cancelOrder, staff, { number: order.number, comment: 'The customer rang: ordered twice by mistake.' });

const oneUnitOf = ({ lines }: OwnOrder): { lineId: string; quantity: number }[] => [
  { lineId: found(lines[0]).id, quantity: 1 },
];

const askToReturn: Step = ({ order, shopper }) =>
  runOperation(requestReturn, shopper, {
    key: order.key,
    lines: oneUnitOf(order),
    reason: 'It is larger than I pictured, and does not fit where I wanted it.',
  });

const takeBackAndRefund: Step = async ({ order, staff }) => {
  const { number } = order;
  const sentBack = { lines: oneUnitOf(order), reason: 'A gift that they already had. Unopened.' };
  const { refund } = await runOperation(createReturn, staff, {
    number,
    ...sentBack,
    status: 'received',
    restock: true,
  });
  await runOperation(refundOrder, staff, { number, amount: refund });
};

const deliver = moveTo('delivered');
const online = (...steps: OrderStory['steps']): OrderStory => ({
  paymentMethod: 'test-gateway',
  steps: [[0, payOnline], ...steps],
});

const shipped = online([20, ship]);
const finished: OrderStory[] = [
  online([20, ship], [70, deliver]),
  {
    paymentMethod: 'cod',
    steps: [
      [20, ship],
      [70, deliver],
      [71, payByHand],
    ],
  },
  {
    paymentMethod: 'bank-transfer',
    steps: [
      [26, payByHand],
      [30, ship],
      [80, deliver],
    ],
  },
];

/** By how many orders come after it, so that the first page of a store's orders holds one of each. */
const unfinished: Record<number, OrderStory> = {
  0: { paymentMethod: 'cod', steps: [] },
  1: { paymentMethod: 'bank-transfer', steps: [] },
  2: shipped,
  3: online(),
  4: online([3, moveTo('processing')]),
  5: { paymentMethod: 'cod', steps: [[20, ship]] },
  6: shipped,
  8: { paymentMethod: 'cod', steps: [[2, cancel]] },
  9: online([20, ship], [70, deliver], [96, askToReturn]),
  18: online([20, ship], [70, deliver], [190, takeBackAndRefund]),
};

export const storyOf = (ordersToCome: number, chance: Chance): OrderStory =>
  unfinished[ordersToCome] ?? chance.pick(finished);
