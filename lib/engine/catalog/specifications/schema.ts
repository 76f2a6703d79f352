import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  numeric,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { products } from '@/lib/engine/catalog/schema';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const attributeTypes = ['text', 'number', 'boolean'] as const;

/** Something that products can be compared by, such as their battery life. */
export const attributes = pgTable(
  'attributes',
  {
    catalogId: scopeColumn('catalog'),
    id: idColumn(),
    code: text().notNull(),
    name: localizedColumn(),
    /** Attributes with the same one are shown together under it. */
    heading: localizedColumn(),
    type: text({ enum: attributeTypes }).notNull(),
    unit: localizedColumn(),
    position: integer().notNull(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.id] }),
    unique('attributes_code').on(t.catalogId, t.code),
  ],
);

/** A product's value of an attribute, in the column of the attribute's type. */
export const specifications = pgTable(
  'specifications',
  {
    catalogId: scopeColumn('catalog'),
    productId: uuid().notNull(),
    attributeId: uuid().notNull(),
    text: localizedColumn(),
    number: numeric(),
    isYes: boolean(),
  },
  (t) => [
    scopePolicy('catalog', t),
    primaryKey({ columns: [t.catalogId, t.productId, t.attributeId] }),
    index().on(t.catalogId, t.attributeId),
    foreignKey({
      name: 'specifications_product',
      columns: [t.catalogId, t.productId],
      foreignColumns: [products.catalogId, products.id],
    }).onDelete('cascade'),
    foreignKey({
      name: 'specifications_attribute',
      columns: [t.catalogId, t.attributeId],
      foreignColumns: [attributes.catalogId, attributes.id],
    }).onDelete('cascade'),
    check('specifications_one_value', sql`num_nonnulls(nullif(text, '{}'), number, is_yes) = 1`),
  ],
);
