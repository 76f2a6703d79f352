import { sql } from 'drizzle-orm';
import {
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { ofAnOrder } from '@/lib/engine/orders/schema';
import { amountColumn, createdAtColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { Particulars, TaxBand } from './particulars';

export const documentKinds = ['invoice', 'credit-note'] as const;

/** What a credit note takes off one line, by its id, or off one extra, by its code. */
export interface CreditedPart {
  key: string;
  total: number;
  tax: number;
}

/** Never changed or deleted. A PDF is drawn from its particulars whenever it is asked for. */
export const documents = pgTable(
  'documents',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    orderId: uuid().notNull(),
    kind: text({ enum: documentKinds }).notNull(),
    counted: integer().notNull(),
    number: text().notNull(),
    total: amountColumn().notNull(),
    tax: amountColumn().notNull(),
    particulars: jsonb().$type<Particulars>().notNull(),
    /** Its tax bands in the store's own currency, for the books. */
    ownBands: jsonb().$type<TaxBand[]>().notNull(),
    creditedParts: jsonb().$type<CreditedPart[]>().notNull().default([]),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('documents_counted').on(t.storeId, t.kind, t.counted),
    uniqueIndex('documents_one_invoice').on(t.storeId, t.orderId).where(sql`kind = 'invoice'`),
    index().on(t.storeId, t.orderId),
    index().on(t.storeId, t.createdAt),
    ofAnOrder('documents', t),
    // A credit note can move an earlier one's tax to another rate, for no money.
    check('documents_signs', sql`total >= 0 and (kind = 'credit-note' or tax between 0 and total)`),
  ],
);
