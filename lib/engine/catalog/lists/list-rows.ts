// The rows that a list is made of, from the catalogue itself or from a large store's entries. Either goes by the name
// `listings`, so that whatever is written over that table works on both.

import { type SQL, sql } from 'drizzle-orm';
import { isInStock, isOnSale } from '@/lib/engine/catalog/availability';
import { withoutJoining } from '@/lib/engine/catalog/product-pages';
import { isInCategory } from '@/lib/engine/catalog/read-products';
import { averageRating } from '@/lib/engine/catalog/reviews/ratings';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { columnInLanguage, onlyRow } from '@/lib/platform/db/columns';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { ALL } from './schema';

/** The value of a row. With `kept`, an index has it, for all rows but those that it `lacks`. */
export interface Fact {
  plain: SQL;
  kept?: { column: SQL; lacks?: SQL };
}

export interface ListRows {
  isKept: boolean;
  /** A select of a category's rows, or without one the store's. They have a `slug` and `choice_ids` too. */
  of(category?: string): SQL;
  isOnSale: SQL;
  value(fact: Fact): SQL;
}

export const keptOrElse = (column: SQL, plain: SQL): Fact => ({
  plain,
  kept: { column, lacks: sql`${column} is null` },
});

export const createdAtFact: Fact = { plain: sql`listings.created_at`, kept: { column: sql`listings.created_at` } };
export const ratingFact: Fact = { plain: averageRating, kept: { column: sql`listings.rating` } };
export const stockFact = keptOrElse(sql`listings.is_in_stock`, isInStock);

/** Sales are taken in once a minute, so that a busy store's entries are not always behind. */
export const unitsFact: Fact = {
  plain: unitsSold,
  kept: {
    column: sql`listings.units`,
    lacks: sql`listings.product_id in (select unnest(product_ids) from list_changes where is_of_sales)`,
  },
};

export const nameFact = (language: string): Fact =>
  keptOrElse(
    sql`listings.name_key`,
    sql`(select lower(unaccent(${columnInLanguage(sql`name`, language)})) from products where id = listings.product_id)`,
  );

export const categoryIdOf = (category?: string): SQL =>
  category ? sql`(select id from categories where slug = ${category})` : ALL;

const plainRows: ListRows = {
  isKept: false,
  of: (category) => sql`
    select listings.*, products.slug, array_remove(products.manufacturer_id
      || array(select tag_id from product_tags where product_tags.product_id = products.id), null) as choice_ids
    from listings join products on products.id = listings.product_id where ${category ? isInCategory(category) : sql`true`}`,
  isOnSale: withoutJoining(isOnSale),
  value: ({ plain }) => plain,
};

const keptRows: ListRows = {
  isKept: true,
  of: (category) => sql`select *, current_setting('galleria.catalog')::uuid as catalog_id
    from list_entries where category_id = ${categoryIdOf(category)}`,
  isOnSale: sql`listings.is_on_sale`,
  value({ plain, kept }) {
    if (!kept) return plain;
    return kept.lacks ? sql`case when ${kept.lacks} then ${plain} else ${kept.column} end` : kept.column;
  },
};

export const hidesSoldOut = (store: Store): boolean => !store.showsSoldOut && !store.allowsBackOrders;

/** The twin of `isOnShelf`. */
export const isShownIn = (rows: ListRows, store: Store): SQL =>
  hidesSoldOut(store) ? sql`${rows.isOnSale} and ${withoutJoining(rows.value(stockFact))}` : rows.isOnSale;

const entriesAreCurrent = sql`exists (select from kept_lists) and not exists (
  select from list_changes where not is_of_sales and coalesce(only_store = current_setting('galleria.store')::uuid, true))`;

/**
 * Runs a select of one row. The statement that reads the entries also asks whether they are behind, so both come from
 * one snapshot. If they are, it reads nothing, and the catalogue answers.
 */
export async function readFromList<Row extends Record<string, unknown>>(
  { db, store }: StoreContext,
  select: (rows: ListRows) => SQL,
): Promise<Row> {
  const [kept] = store.keepsLists
    ? await db.execute(sql`select * from (${select(keptRows)} offset 0) as answer where ${entriesAreCurrent}`)
    : [];
  return (kept ?? onlyRow(await db.execute(select(plainRows)))) as Row;
}
