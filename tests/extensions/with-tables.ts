// The examples, and tables that hang on a store's products, on its customers and on each other.
import { column, createTable, defineOperation, defineTable, runLater, signedIn, z } from 'galleria-mall';
import examples from '@/examples/galleria.config';

const FOLLOWS = 'on update cascade on delete cascade';

const shelves = defineTable('shelves', { stockistId: column.uuid(), productId: column.uuid() });
const notes = defineTable('notes', { customerId: column.uuid(), text: column.text() });

const operation = (name, route, access, run) =>
  defineOperation({ name, summary: name, route, access, input: z.looseObject({}), output: z.unknown(), run });

const keepNote = operation('keepNote', undefined, 'system', async ({ db }, note) => {
  await db.insert(notes).values(note);
  return {};
});

export default {
  ...examples,
  tables: [...examples.tables, { table: shelves, clone: 'copy' }, { table: notes, clone: 'skip' }],
  migrations: [
    ...examples.migrations,
    {
      name: 'add-shelves',
      sql: createTable(
        'shelves',
        `stockist_id uuid not null, product_id uuid not null, number int generated always as identity,
        foreign key (store_id, stockist_id) references stockists (store_id, id),
        foreign key (store_id, product_id) references listings (store_id, product_id) ${FOLLOWS}`,
      ),
    },
    {
      name: 'add-notes',
      sql: createTable(
        'notes',
        `customer_id uuid not null, text text not null,
        foreign key (store_id, customer_id) references store_customers (store_id, customer_id) ${FOLLOWS}`,
      ),
    },
  ],
  operations: [
    ...examples.operations,
    keepNote,
    operation('shelve', 'POST /shelves', 'public', ({ db }, row) => db.insert(shelves).values(row).returning()),
    operation('listShelves', 'GET /shelves', 'public', ({ db }) => db.select().from(shelves)),
    operation('listNotes', 'GET /notes', 'public', ({ db }) => db.select().from(notes)),
    operation('note', 'POST /notes', 'customer', async (context, { text }) => {
      await runLater(context, keepNote, { text, customerId: signedIn(context.actor, 'customer').id });
      return {};
    }),
  ],
};
