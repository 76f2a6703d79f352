import { randomUUID } from 'node:crypto';
import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { listings, products } from '@/lib/engine/catalog/schema';
import type { Db } from '@/lib/platform/db/handles';
import { found } from '@/lib/platform/operations/problem';
import { columnList, ownerOfIds, type Reference, shapeOf, writeTogether } from './table-shape';
import { treatments } from './treatments';

/** What the copy has in place of the original's values, by table and column. The original's row is `mine`. */
export type Replacements = Map<PgTable, Record<string, SQL>>;

const referenceInto = (tables: PgTable[], table: PgTable): Reference | undefined =>
  shapeOf(table).references.find((reference) => reference.cascades && tables.includes(reference.table));

/**
 * A product is whatever is deleted with it or its listing, less what even a clone of its store leaves behind. So a new
 * table that hangs on a product is copied unless its treatment says otherwise.
 */
export function tablesOfProduct(known: PgTable[] = [products, listings]): PgTable[] {
  const further = treatments
    .filter(({ clone, duplicate }) => clone === 'copy' && duplicate !== 'skip')
    .flatMap(({ table }) => (!known.includes(table) && referenceInto(known, table) ? table : []));
  return further.length > 0 ? tablesOfProduct([...known, ...further]) : known;
}

/** A table that refers to products twice, as a relation does, belongs to the first of them. */
function rowsOf(table: PgTable, tables: PgTable[], productId: string): SQL {
  const from = sql`${sql.identifier(shapeOf(table).name)} mine`;
  if (table === products) return sql`${from} where id = ${productId}::uuid`;
  if (table === listings) return sql`${from} where product_id = ${productId}::uuid`;
  const whole = found(referenceInto(tables, table));
  return sql`${from} where ${sql.identifier(whole.column)} in (
    select ${sql.identifier(whole.foreignColumn)} from ${rowsOf(whole.table, tables, productId)})`;
}

/** `db` is a store's handle, so its siblings' rows about the product stay out of the copy. */
export async function copyProduct(db: Db, productId: string, replacements: Replacements, now: Date): Promise<void> {
  const tables = tablesOfProduct();
  const withIds = tables.filter((table) => shapeOf(table).columns.includes('id'));
  const ids = await db.execute<{ id: string }>(
    sql.join(
      withIds.map((table) => sql`select id from ${rowsOf(table, tables, productId)}`),
      sql` union all `,
    ),
  );
  const newIds = JSON.stringify(Object.fromEntries(ids.map(({ id }) => [id, randomUUID()])));

  function valueInCopy(table: PgTable, column: string): SQL {
    const own = sql`mine.${sql.identifier(column)}`;
    const owner = ownerOfIds(table, column);
    // A reference to another product, such as a bundle's part, is not among the new ids and stays as it is.
    if (owner && tables.includes(owner))
      return sql`coalesce(((select ids from renewed) ->> ${own}::text)::uuid, ${own})`;
    if (column === 'created_at') return sql`${now.toISOString()}::timestamptz`;
    return replacements.get(table)?.[column] ?? own;
  }
  const copies = tables.map((table) => {
    const { name, columns } = shapeOf(table);
    const values = sql.join(
      columns.map((column) => valueInCopy(table, column)),
      sql`, `,
    );
    return sql`insert into ${sql.identifier(name)} (${columnList(columns)}) select ${values} from ${rowsOf(table, tables, productId)}`;
  });
  await writeTogether(db, copies, sql`renewed as materialized (select ${newIds}::jsonb as ids)`);
}
