import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  foreignKey,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { ofAnOrder, orderLines } from '@/lib/engine/orders/schema';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** A file that was bought, with the order's own copy of its terms. */
export const orderDownloads = pgTable(
  'order_downloads',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    lineId: uuid().notNull(),
    /** No foreign key: the file may be deleted, or left in another catalogue, and the download stays. */
    fileId: uuid().notNull(),
    name: text().notNull(),
    contentKey: text().notNull(),
    mediaType: text().notNull(),
    bytes: bigint({ mode: 'number' }).notNull(),
    isInline: boolean().notNull(),
    days: integer(),
    maxDownloads: integer(),
    used: integer().notNull().default(0),
    lastUsedAt: instantColumn(),
    /** Its days count from here. Null until the order is paid. */
    releasedAt: instantColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    index().on(t.storeId, t.orderId),
    index().on(t.storeId, t.fileId),
    ofAnOrder('order_downloads', t),
    foreignKey({
      name: 'order_downloads_line',
      columns: [t.storeId, t.lineId],
      foreignColumns: [orderLines.storeId, orderLines.id],
    }),
    check('order_downloads_within_limit', sql`used >= 0 and used <= max_downloads`),
  ],
);
