import type { BuildColumns } from 'drizzle-orm';
import {
  boolean,
  date,
  integer,
  jsonb,
  numeric,
  type PgColumnBuilderBase,
  type PgTable,
  type PgTableWithColumns,
  pgTable,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import { amountColumn, idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn } from '@/lib/platform/db/scopes';

export const column = {
  text,
  integer,
  boolean,
  date,
  numeric,
  jsonb,
  uuid,
  amount: amountColumn,
  instant: instantColumn,
};

const keyColumns = () => ({ storeId: scopeColumn('store'), id: idColumn() });

type Columns = Record<string, PgColumnBuilderBase>;
type StoreTable<Name extends string, Own extends Columns> = PgTableWithColumns<{
  name: Name;
  schema: undefined;
  columns: BuildColumns<Name, ReturnType<typeof keyColumns> & Own, 'pg'>;
  dialect: 'pg';
}>;

export interface OwnTable {
  table: PgTable;
  /** Whether the clone of a store gets a copy of its rows. What a store has set up is copied; what it has done is not. */
  clone: 'copy' | 'skip';
}

/** Declares a table for queries, with the `storeId` and `id` that `createTable` gives it. */
export function defineTable<Name extends string, Own extends Columns>(name: Name, columns: Own): StoreTable<Name, Own> {
  return pgTable(name, { ...keyColumns(), ...columns });
}

/**
 * The statements that make a table whose rows each belong to one store. Installations' migrations are remembered by a
 * hash of their text, so this text must never change.
 */
export function createTable(name: string, columns: string): string {
  const store = "nullif(current_setting('galleria.store', true), '')::uuid";
  return `
    create table ${name} (
      store_id uuid not null default ${store},
      id uuid not null default gen_random_uuid(),
      ${columns.trim()},
      primary key (store_id, id)
    );
    alter table ${name} enable row level security;
    create policy store_scope on ${name} using (store_id = ${store}) with check (store_id = ${store});`;
}
