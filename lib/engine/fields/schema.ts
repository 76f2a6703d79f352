import { boolean, integer, jsonb, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { type CustomField, fieldAudiences, fieldTypes } from '@/lib/platform/operations/store-fields';
import type { CustomValues } from './values';

/** A record's values, by the codes of its kind's fields. Read them through `valuesFor`. */
export const customValuesColumn = () => jsonb().$type<CustomValues>().notNull().default({});

const definitionColumns = () => ({
  id: idColumn(),
  code: text().notNull(),
  type: text({ enum: fieldTypes }).notNull(),
  label: localizedColumn(),
  hint: localizedColumn(),
  isRequired: boolean().notNull(),
  audience: text({ enum: fieldAudiences }).notNull(),
  limits: jsonb().$type<CustomField['limits']>().notNull(),
  choices: jsonb().$type<CustomField['choices']>().notNull(),
  position: integer().notNull(),
});

// A field is defined in the scope of the records that have it, so stores that share a record agree on what it holds.

export const productCustomFields = pgTable(
  'product_fields',
  { catalogId: scopeColumn('catalog'), ...definitionColumns() },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('product_fields_code').on(t.catalogId, t.code),
  ],
);

const ofPool = (name: string) =>
  pgTable(name, { poolId: scopeColumn('pool'), ...definitionColumns() }, (t) => [
    scopePolicy('pool', t),
    primaryKey({ columns: [t.poolId, t.id] }),
    unique(`${name}_code`).on(t.poolId, t.code),
  ]);

const ofStore = (name: string) =>
  pgTable(name, { storeId: scopeColumn('store'), ...definitionColumns() }, (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique(`${name}_code`).on(t.storeId, t.code),
  ]);

export const customerCustomFields = ofPool('customer_fields');
export const addressCustomFields = ofPool('address_fields');
export const categoryCustomFields = ofStore('category_fields');
export const orderCustomFields = ofStore('order_fields');
