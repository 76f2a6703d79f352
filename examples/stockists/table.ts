import { column, createTable, defineTable } from 'galleria-mall';

// What the database does. A migration that has run is never edited: a change is a further one.
export const stockistMigrations = [
  {
    name: 'add-stockists',
    sql: createTable(
      'stockists',
      `name text not null,
      city text not null,
      is_shown boolean not null default false,
      created_at timestamptz not null default now(),
      unique (store_id, name, city)`,
    ),
  },
  { name: 'add-stockist-hours', sql: `alter table stockists add hours text not null default ''` },
];

// What queries know of it. `isShown` is the column `is_shown`.
export const stockists = defineTable('stockists', {
  name: column.text().notNull(),
  city: column.text().notNull(),
  hours: column.text().notNull().default(''),
  isShown: column.boolean().notNull().default(false),
  createdAt: column.instant().notNull().defaultNow(),
});
