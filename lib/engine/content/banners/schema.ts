import { sql } from 'drizzle-orm';
import { boolean, check, foreignKey, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { segments } from '@/lib/engine/segments/schema';
import { createdAtColumn, idColumn, instantColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { bannerPlaces } from './places';

export const banners = pgTable(
  'banners',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    title: localizedColumn(),
    /** Plain text. */
    body: localizedColumn(),
    place: text({ enum: bannerPlaces }).notNull(),
    /** Null for everybody. */
    segmentId: uuid(),
    active: boolean().notNull().default(true),
    priority: integer().notNull().default(0),
    startsAt: instantColumn(),
    /** The first instant without it. */
    endsAt: instantColumn(),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    // No cascade and no `set null`, which would show it to everybody.
    foreignKey({
      name: 'banners_segment',
      columns: [t.storeId, t.segmentId],
      foreignColumns: [segments.storeId, segments.id],
    }),
    check('banners_end_after_start', sql`ends_at > starts_at`),
  ],
);
