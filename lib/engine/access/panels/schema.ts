import { pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Each is named like the admin's panel whose rows get the button. */
export const rowPlaces = ['orders', 'products', 'customers', 'categories'] as const;
export const panelPlaces = ['sidebar', ...rowPlaces] as const;

export type RowPlace = (typeof rowPlaces)[number];

/** An entry in the sidebar, or a button on a kind of row, that opens an outside app. */
export const customPanels = pgTable(
  'custom_panels',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    name: text().notNull(),
    place: text({ enum: panelPlaces }).notNull(),
    url: text().notNull(),
    /** By code, since no scoped table refers to one of the mall's. */
    roles: text().array().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);

export type PanelRow = typeof customPanels.$inferSelect;
