import { getTableName } from 'drizzle-orm';
import { shapeOf } from '@/lib/engine/mall/copying/table-shape';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { SetupError } from '@/lib/platform/config/environment';
import { STORED_TABLES, type StoredTable } from '@/lib/platform/db/catalogue';
import type { InTransaction } from '@/lib/platform/db/own-migrations';
import type { OwnTable } from './tables';

/**
 * A change of sharing gives a store's customers and products new ids, and points these rows at them. A reference that
 * follows such a row needs no treatment, and so stays right even after its extension has been taken out.
 */
const OPEN_TO_REFERENCES = ['store_customers', 'listings', 'listing_prices', 'categories', 'orders'];

/** Of the tables that are declared, and of those that migrations have just made. */
export async function checkOwnTables(connection: InTransaction, made: string[], declared: OwnTable[]): Promise<void> {
  const names = new Set([...made, ...declared.map(({ table }) => getTableName(table))]);
  if (names.size === 0) return;
  const stored = await connection.unsafe<StoredTable[]>(STORED_TABLES);
  const wall = stored.find(({ name }) => name === getTableName(storeSettings))?.policies;
  const faults = [...names].flatMap((name) => {
    const table = stored.find((candidate) => candidate.name === name);
    const declaration = declared.find((candidate) => getTableName(candidate.table) === name);
    const found = table
      ? [...wallFaults(table, wall), ...referenceFaults(table), ...declarationFaults(table, declaration, declared)]
      : ['is declared, but no migration makes it. Add one with createTable()'];
    return found.map((fault) => `The table "${name}" ${fault}.`);
  });
  if (faults.length > 0) throw new SetupError(faults.join('\n'));
}

function* wallFaults({ name, isSecured, columns, policies, uniques }: StoredTable, wall: unknown): Iterable<string> {
  const hasKey = (key: string): boolean =>
    columns.some((column) => column.name === key && column.type === 'uuid' && column.isRequired);
  if (!/^\w+$/.test(name)) yield 'would be left out of backups. Give it a lower-case name, without a schema';
  else if (!isSecured || !hasKey('store_id') || !hasKey('id') || JSON.stringify(policies) !== JSON.stringify(wall))
    yield 'has no wall between stores. Make it with createTable(), and give it no policy of your own';
  else {
    for (const unique of uniques.filter((candidate) => !candidate.columns.includes('store_id')))
      yield `would let one store's row keep out another's. Add store_id to the columns of "${unique.name}"`;
    for (const column of columns.filter((candidate) => ['pool_id', 'catalog_id'].includes(candidate.name)))
      yield `has the column ${column.name}, which a change of sharing would outdate. Leave it out`;
  }
}

function* referenceFaults({ references }: StoredTable): Iterable<string> {
  for (const { name, columns, table, foreignColumns, followsUpdates, yieldsToDeletes } of references) {
    const isGallerias = treatments.some((treatment) => getTableName(treatment.table) === table);
    if (isGallerias && !OPEN_TO_REFERENCES.includes(table))
      yield `refers to "${table}". Of Galleria's tables, refer only to ${OPEN_TO_REFERENCES.join(', ')}`;
    else if (foreignColumns[columns.indexOf('store_id')] !== 'store_id')
      yield `could point at another store's row. Add store_id to both sides of "${name}"`;
    else if (isGallerias && !(followsUpdates && yieldsToDeletes))
      yield `would hold up changes to "${table}". Give "${name}" on update cascade on delete cascade`;
  }
}

function* declarationFaults(stored: StoredTable, own: OwnTable | undefined, all: OwnTable[]): Iterable<string> {
  if (!own) return;
  for (const column of shapeOf(own.table).columns.filter((name) => !stored.columns.some((one) => one.name === name)))
    yield `declares the column ${column}, but no migration makes it. Add one that does`;
  if (own.clone === 'skip') return;
  const cloned = [...treatments, ...all]
    .filter(({ clone }) => clone === 'copy')
    .map(({ table }) => getTableName(table));
  for (const { table } of stored.references.filter((reference) => !cloned.includes(reference.table)))
    yield `refers to "${table}", which a clone does not copy. Give it clone: 'skip'`;
}
