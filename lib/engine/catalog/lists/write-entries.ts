// These run with the mall's handle, and so name the store in each statement.

import { type SQL, sql } from 'drizzle-orm';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { averageRating } from '@/lib/engine/catalog/reviews/ratings';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import type { Db } from '@/lib/platform/db/handles';
import { ALL } from './schema';

/** An index entry holds 2.7 kB, and shares them with the slug. */
const LONGEST_NAME_BYTES = 1000;

/** One row for each listing, with the columns of `list_entries` but the category. */
const factsOf = (listed: SQL): SQL => sql`
  select listings.store_id, listings.product_id, listings.created_at,
    case when not goods.has_breaks and not (select count(*) > 0 from specials
      where (specials.store_id, specials.product_id) = (listings.store_id, listings.product_id)) then goods.price end,
    ${averageRating}, ${unitsSold}, listings.published,
    case when goods.price is null then ${isOnSale} else listings.published end,
    case when goods.price is not null and not goods.has_bundles then goods.is_in_stock end,
    array_remove(products.manufacturer_id || array(select tag_id from product_tags
      where (product_tags.catalog_id, product_tags.product_id) = (products.catalog_id, products.id) order by 1), null),
    products.slug, lower(unaccent(named.name)),
    case when named.name is not null then
      lower(concat_ws(chr(31), concat_ws(' ', manufacturers.name, named.name, products.model, products.slug), goods.codes)) end
  from ${listed} join products on (products.catalog_id, products.id) = (listings.catalog_id, listings.product_id)
  left join manufacturers on (manufacturers.catalog_id, manufacturers.id) = (products.catalog_id, products.manufacturer_id)
  left join lateral (
    select min(value) as name from jsonb_each_text(products.name)
    having min(value) = max(value) and octet_length(min(value)) <= ${LONGEST_NAME_BYTES}) as named on true,
  lateral (
    select min(sold.price) as price, bool_or(sold.has_breaks) as has_breaks, bool_or(is_bundle) as has_bundles,
      bool_or(sold.price is not null and awaited_files is null and coalesce(stock > 0, true)) as is_in_stock,
      string_agg(concat_ws(' ', sku, barcode), chr(31) order by variants.id) as codes
    from variants left join lateral (
      select price, (select count(*) > 0 from price_breaks
        where (store_id, variant_id, quantity) = (listings.store_id, variants.id, 1)) as has_breaks
      from listing_prices where (store_id, variant_id) = (listings.store_id, variants.id) offset 0) as sold on true
    where (variants.catalog_id, variants.product_id) = (products.catalog_id, products.id)) as goods`;

/** Ends a statement whose `moved` are entries that came (1) or went (-1). */
const countMoved = (sign: 1 | -1): SQL => sql`
  insert into list_counts as kept (store_id, category_id, choice_id, listed, published, on_sale, in_stock)
  select store_id, category_id, choice_id, ${sign} * count(*), ${sign} * count(*) filter (where published),
    ${sign} * count(*) filter (where is_on_sale), ${sign} * count(*) filter (where is_on_sale and is_in_stock)
  from (select store_id, category_id, unnest(${ALL} || choice_ids) as choice_id, published, is_on_sale, is_in_stock from moved) as chosen
  group by 1, 2, 3
  on conflict (store_id, category_id, choice_id) do update set listed = kept.listed + excluded.listed,
    published = kept.published + excluded.published, on_sale = kept.on_sale + excluded.on_sale, in_stock = kept.in_stock + excluded.in_stock`;

const COUNTED = sql`store_id, category_id, choice_ids, published, is_on_sale, is_in_stock`;

/** In the order of the usual sort, so that a category's rows lie together. */
async function addEntries(db: Db, store: SQL, listed: SQL): Promise<void> {
  await db.execute(sql`
    with recursive above (id, ancestor) as (
      select id, id from categories where store_id = ${store}
      union select above.id, parent_id from above join categories on (store_id, categories.id) = (${store}, ancestor)
      where parent_id is not null
    ), lines as (
      select jsonb_object_agg(id, ancestors) as of from (select id, jsonb_agg(ancestor) as ancestors from above group by 1) as each
    ), facts as materialized (${factsOf(listed)}
    ), moved as (
      insert into list_entries (category_id, store_id, product_id, created_at, price, rating, units, published, is_on_sale,
        is_in_stock, choice_ids, slug, name_key, staff_text)
      select * from (
        select ${ALL} as category_id, * from facts
        union all
        select place.id, facts.* from facts, lateral (
          select distinct jsonb_array_elements_text((table lines) -> category_id::text)::uuid as id from listing_categories
          where (store_id, product_id) = (facts.store_id, facts.product_id)) as place) as placed
      order by category_id, created_at desc, slug
      returning ${COUNTED})
    ${countMoved(1)}`);
}

export async function writeAllEntries(db: Db, storeId: string): Promise<void> {
  const store = sql`${storeId}::uuid`;
  await db.execute(sql`delete from list_entries where store_id = ${store}`);
  await db.execute(sql`delete from list_counts where store_id = ${store}`);
  await addEntries(db, store, sql`(select * from listings where store_id = ${store}) as listings`);
}

/** And those of the groups that they are members of. */
export async function writeEntriesOf(db: Db, storeId: string, productIds: string[]): Promise<void> {
  const store = sql`${storeId}::uuid`;
  const groups = await db.execute<{ id: string }>(sql`
    select product_id as id from product_relations
    where store_id = ${store} and kind = 'members' and related_id = any(${sql.param(productIds)}::uuid[])`);
  const ids = sql`${sql.param([...new Set([...productIds, ...groups.map(({ id }) => id)])])}::uuid[]`;
  await db.execute(sql`
    with moved as (delete from list_entries where store_id = ${store} and product_id = any(${ids}) returning ${COUNTED})
    ${countMoved(-1)}`);
  await addEntries(
    db,
    store,
    sql`(select * from listings where store_id = ${store} and product_id = any(${ids})) as listings`,
  );
}
