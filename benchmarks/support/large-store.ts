// Gives the one store of a database, which `shopifyFile` has stocked, what years of trade would: tags, customers, orders,
// reviews and specials, each in proportion to its products.

import { type SQL, sql } from 'drizzle-orm';
import { productOfLine } from '@/lib/engine/marketing/sales/order-products';
import { mallDb, storeTransaction } from '@/lib/platform/db/handles';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import type { Store } from '@/lib/platform/operations/define';
import { drawn, multiplyOrders, ORIGINALS, placeOriginals } from './order-history';

/** Each product has one tag of each group: `colour.colour-3`. Their numbers are primes, so the groups are independent. */
export const TAG_GROUPS = { colour: 11, room: 7 };
export const MAKERS = 41;
/** There is a customer for each order. The copies are by a fifth of them. */
const ORDERS_PER_BUYER = 5;
/** The same at every size, as a merchant sets them by hand. Each is at the regular price, which shoppers' checks expect. */
const SPECIALS = 20;

const indexOfProduct = sql`substr(products.slug, 3)::int`;
const customerId = (index: SQL): SQL => sql`md5('customer' || ${index})::uuid`;

function inStore(store: Store, statements: SQL[]): Promise<void> {
  return storeTransaction(store, async (db) => {
    for (const statement of statements) {
      await planForBulkWrite(db);
      await db.execute(statement);
    }
  });
}

const tagging = ([group, tags]: [string, number]): SQL[] => [
  sql`with added as (
      insert into tags (slug, name) select ${group}::text || '-' || at, jsonb_build_object('en', ${group}::text || ' ' || at)
      from generate_series(0, ${tags - 1}::int) as at returning id
    ), heading as (insert into tag_groups (slug, name) values (${group}, jsonb_build_object('en', ${group}::text)) returning id)
    insert into tag_group_members (group_id, tag_id, position) select heading.id, added.id, row_number() over () from heading, added`,
  sql`insert into product_tags (product_id, tag_id) select products.id, tags.id
    from products join tags on tags.slug = ${group}::text || '-' || ${indexOfProduct} % ${tags}::int`,
];

async function addOrders(store: Store, size: number): Promise<void> {
  const variants = await mallDb().execute<{ id: string }>(
    sql`select id from variants order by sku limit ${2 * ORIGINALS}`,
  );
  await placeOriginals(
    store,
    variants.map(({ id }) => id),
  );
  await mallDb().execute(sql`analyze`);
  const buyer = drawn(size / ORDERS_PER_BUYER);
  // All but the newest hundredth have been sent.
  const ifSent = (value: string, column: SQL): SQL =>
    sql`case when copy >= ${size / ORIGINALS / 100}::int then ${value} else ${column} end`;
  // The cube makes a tenth of the products nearly half of the lines.
  const product = sql`floor(${size}::int * (${drawn(1_000_000)} / 1e6::float8) ^ 3)::int`;
  await multiplyOrders(size, {
    orders: {
      ...{
        customer_id: customerId(buyer),
        email: sql`'customer' || ${buyer} || '@example.com'`,
        is_counted: sql`true`,
      },
      ...{ status: ifSent('shipped', sql`status`), stage: ifSent('shipped', sql`stage`) },
    },
    lines: {
      ...{ slug: sql`'p-' || ${product}`, sku: sql`'SKU' || ${product}` },
      variant_id: sql`(select v.id from variants v where (v.catalog_id, v.sku) = (${store.catalogId}::uuid,
        'SKU' || floor(${size}::int * (abs(hashtext(order_lines.id::text || copy) % 1000000) / 1e6::float8) ^ 3)::int))`,
    },
  });
}

export async function addYearsOfTrade(store: Store, size: number): Promise<void> {
  await inStore(store, [
    ...Object.entries(TAG_GROUPS).flatMap(tagging),
    sql`insert into customers (id, email, first_name, last_name, created_at)
      select ${customerId(sql`at`)}, 'customer' || at || '@example.com', 'Customer', initcap(translate(md5(at::text), '0123456789', 'ghiklmnors')::char(8)),
        now() - (${size}::int - at) * interval '730 days' / ${size}::int
      from generate_series(0, ${size - 1}::int) as at`,
    sql`insert into specials (product_id, price, starts_at) select product_id, price, now()
      from products join listing_prices on product_id = products.id where ${indexOfProduct} >= ${size - SPECIALS}`,
    sql`insert into reviews (product_id, author_name, rating, title, text, language, status, is_verified)
      select id, 'A Buyer', 1 + ${indexOfProduct} / 13 % 5, 'Fine', 'It does its job.', 'en', 'approved', false from products where ${indexOfProduct} % 13 = 0`,
  ]);
  await addOrders(store, size);
  await inStore(store, [
    sql`insert into product_sales (product_id, units, is_shown)
      select ${productOfLine}, units, true from (select variant_id, slug, sum(quantity) as units from order_lines group by 1, 2) as order_lines
      on conflict (store_id, product_id) do update set units = excluded.units`,
  ]);
}
