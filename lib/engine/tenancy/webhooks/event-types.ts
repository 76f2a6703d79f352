export const storeEventTypes = [
  'order.placed',
  'order.status_changed',
  'order.updated',
  'order.imported',
  'payment.received',
  'payment.declined',
  'payment.undone',
  'refund.completed',
  'refund.failed',
  'return.requested',
  'return.approved',
  'return.declined',
  'return.received',
  'stock.changed',
  'stock.low',
  'product.created',
  'product.updated',
  'product.deleted',
  'customer.created',
  'customer.updated',
  'customer.deleted',
] as const;

export const mallEventTypes = ['store.created', 'store.updated'] as const;

/** Sent on request, whatever an endpoint is subscribed to. */
export const TEST_EVENT = 'endpoint.test';

export const eventTypes = [...storeEventTypes, ...mallEventTypes, TEST_EVENT] as const;

export type StoreEventType = (typeof storeEventTypes)[number];
export type EventType = (typeof eventTypes)[number];

export type Topic<Type extends EventType = EventType> = Type extends `${infer Name}.${string}` ? Name : never;

export const topicOf = <Type extends EventType>(type: Type): Topic<Type> => type.split('.')[0] as Topic<Type>;
