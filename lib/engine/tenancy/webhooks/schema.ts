import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { createdAtColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { mallPolicy, scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { FetchFailure } from '@/lib/platform/net/fetch-outside';
import type { EventType, StoreEventType } from './event-types';

export const deliveryStatuses = ['waiting', 'delivered', 'failed'] as const;

export interface Try {
  at: string;
  milliseconds: number;
  /** Null when no answer came. `failure` then says why. */
  status: number | null;
  failure: FetchFailure['reason'] | null;
  answer: string;
  /** The answer may have come from the mall's own network, and so is for super users alone. */
  isPrivate?: boolean;
}

const sequenceColumn = () => bigint({ mode: 'number' }).generatedByDefaultAsIdentity();

const endpointColumns = () => ({
  id: idColumn(),
  name: text().notNull(),
  url: text().notNull(),
  /** A super user gave the address. */
  isTrusted: boolean().notNull(),
  events: text().array().$type<EventType[]>().notNull(),
  isOn: boolean().notNull(),
  /** Sealed, as is the former one. */
  secret: text().notNull(),
  formerSecret: text(),
  formerSecretUntil: instantColumn(),
  /** Tries in a row that found the receiver down. */
  downCount: integer().notNull().default(0),
  /** Nothing is sent to it before then. */
  restsUntil: instantColumn(),
  createdAt: createdAtColumn(),
});

const deliveryColumns = () => ({
  /** Sent as `webhook-id`. */
  id: idColumn(),
  sequence: sequenceColumn(),
  endpointId: uuid().notNull(),
  type: text().$type<EventType>().notNull(),
  /** The order, variant, product, customer or store that it is about. */
  subjectId: uuid(),
  label: text().notNull(),
  /** Text, since a signature is over the very bytes. */
  payload: text(),
  /** It is about an order of an account that has been deleted, so its payload is kept only while it waits. */
  isErased: boolean().notNull().default(false),
  status: text({ enum: deliveryStatuses }).notNull().default('waiting'),
  /** Newest first. */
  tries: jsonb().$type<Try[]>().notNull().default([]),
  /** When it was queued or last resent, and how often it has failed since. */
  queuedAt: createdAtColumn(),
  failures: integer().notNull().default(0),
  nextTryAt: createdAtColumn(),
  createdAt: createdAtColumn(),
});

const isWaiting = sql`status = 'waiting'`;

export const webhookEndpoints = pgTable(
  'webhook_endpoints',
  { storeId: scopeColumn('store'), ...endpointColumns() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] }), index().on(t.id)],
);

/**
 * What has happened, noted in the transaction of the change until the worker makes deliveries of it. It refers to no
 * other table, so noting an event can neither wait nor fail.
 */
export const webhookEvents = pgTable(
  'webhook_events',
  {
    storeId: scopeColumn('store'),
    sequence: sequenceColumn(),
    type: text().$type<StoreEventType>().notNull(),
    subjectId: uuid().notNull(),
    /** What cannot be read from the subject afterwards. */
    facts: jsonb().$type<Record<string, string | number | null>>().notNull().default({}),
    /** Set where all that one transaction does to the subject is one event. */
    transactionId: text(),
    occurredAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.sequence] }),
    unique('webhook_events_once').on(t.subjectId, t.storeId, t.transactionId),
  ],
);

export const webhookDeliveries = pgTable(
  'webhook_deliveries',
  { storeId: scopeColumn('store'), ...deliveryColumns() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.id] }),
    index().on(t.storeId, t.sequence),
    index().on(t.endpointId, t.status),
    index().on(t.subjectId),
    index('webhook_deliveries_due').on(t.endpointId, t.nextTryAt, t.sequence).where(isWaiting),
    foreignKey({
      name: 'webhook_deliveries_endpoint',
      columns: [t.storeId, t.endpointId],
      foreignColumns: [webhookEndpoints.storeId, webhookEndpoints.id],
    }).onDelete('cascade'),
  ],
);

export const mallWebhookEndpoints = pgTable('mall_webhook_endpoints', endpointColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
]);

export const mallWebhookDeliveries = pgTable('mall_webhook_deliveries', deliveryColumns(), (t) => [
  mallPolicy(),
  primaryKey({ columns: [t.id] }),
  index().on(t.endpointId, t.status),
  foreignKey({
    name: 'mall_webhook_deliveries_endpoint',
    columns: [t.endpointId],
    foreignColumns: [mallWebhookEndpoints.id],
  }).onDelete('cascade'),
]);

/** A store's webhooks and the mall's are alike in all but their tables. */
export interface WebhookTables {
  endpoints: typeof webhookEndpoints | typeof mallWebhookEndpoints;
  deliveries: typeof webhookDeliveries | typeof mallWebhookDeliveries;
}

export const storeTables: WebhookTables = { endpoints: webhookEndpoints, deliveries: webhookDeliveries };
export const mallTables: WebhookTables = { endpoints: mallWebhookEndpoints, deliveries: mallWebhookDeliveries };

/** For an operation's context: the mall's own operations have no store. */
export const tablesOf = ({ store }: { store: object | null }): WebhookTables => (store ? storeTables : mallTables);

export type EndpointRow = typeof mallWebhookEndpoints.$inferSelect;
export type DeliveryRow = typeof mallWebhookDeliveries.$inferSelect;
export type EventRow = typeof webhookEvents.$inferSelect;
