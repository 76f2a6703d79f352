import { boolean, foreignKey, integer, jsonb, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { areaColumns } from '@/lib/engine/tax/schema';
import { idColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

const methodKinds = ['shipping', 'payment', 'total'] as const;

/** Where a method is offered. A store's own, unlike tax areas, so that no sibling's edit changes where it delivers. */
export const deliveryAreas = pgTable(
  'delivery_areas',
  { storeId: scopeColumn('store'), code: text().notNull(), ...areaColumns() },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.code] })],
);

/** A module as one store has set it up. A store can offer one module several times, under different codes. */
export const methods = pgTable(
  'methods',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    kind: text({ enum: methodKinds }).notNull(),
    code: text().notNull(),
    module: text().notNull(),
    /** Left blank, these two are the module's own. */
    name: localizedColumn(),
    description: localizedColumn(),
    enabled: boolean().notNull().default(true),
    position: integer().notNull().default(0),
    /** Null is everywhere. */
    area: text(),
    /** Null is untaxed. */
    taxClass: text(),
    settings: jsonb().$type<Record<string, unknown>>().notNull().default({}),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('methods_code').on(t.storeId, t.kind, t.code),
    foreignKey({
      name: 'methods_area',
      columns: [t.storeId, t.area],
      foreignColumns: [deliveryAreas.storeId, deliveryAreas.code],
    }),
  ],
);

/** A table of its own, so that no clone or export takes a gateway's keys along. */
export const methodSecrets = pgTable(
  'method_secrets',
  { storeId: scopeColumn('store'), methodId: uuid().notNull(), sealedSecrets: text().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.methodId] }),
    foreignKey({
      name: 'method_secrets_method',
      columns: [t.storeId, t.methodId],
      foreignColumns: [methods.storeId, methods.id],
    }).onDelete('cascade'),
  ],
);
