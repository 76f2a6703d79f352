import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { listStock } from '@/lib/engine/catalog/staff-stock';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { getOrder } from '@/lib/engine/orders/staff-orders';
import { type EventType, eventTypes, type Topic, topicOf } from '@/lib/engine/tenancy/webhooks/event-types';
import { type Guarded, holdsPrivilege, isAllowed, type Privilege } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';

type Reader = Pick<MallContext, 'actor' | 'store'>;

/** A payload is the same whoever looks at it, so an order's takes every privilege that would blank a part of it. */
const ofOrders = {
  operation: getOrder,
  privileges: ['seeOrderNumber', 'seeTracking', 'seeOrderFields'] as Privilege[],
};

/** The operation whose answer a topic's payloads hold. The mall's are behind its operations' own guard. */
const sources: Record<Topic, { operation?: Guarded; privileges?: Privilege[] }> = {
  order: ofOrders,
  payment: ofOrders,
  refund: ofOrders,
  return: ofOrders,
  stock: { operation: listStock },
  product: { operation: getStaffProduct },
  customer: { operation: getCustomer },
  store: {},
  endpoint: {},
};

export function mayRead({ actor, store }: Reader, type: EventType): boolean {
  const { operation, privileges = [] } = sources[topicOf(type)];
  return (
    (!operation || isAllowed(actor, operation, store)) &&
    privileges.every((privilege) => holdsPrivilege(actor, privilege, store))
  );
}

export const readableTypes = (reader: Reader): EventType[] => eventTypes.filter((type) => mayRead(reader, type));

export function requireReadable(reader: Reader, types: EventType[]): void {
  const type = types.find((named) => !mayRead(reader, named));
  if (type) throw new Problem('forbidden', { reason: 'refusals.webhookData', values: { type } });
}
