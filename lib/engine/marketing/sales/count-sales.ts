import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isUncounted } from '@/lib/engine/orders/schema';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { defineOperation, type Operation, type StoreContext } from '@/lib/platform/operations/define';
import { hasBought, productOfLine } from './order-products';

const ORDERS_PER_JOB = 500;
/** A larger order says little about what goes together, and its pairs grow with the square. */
const MOST_PAIRED_PRODUCTS = 20;

const nothing = z.object({});

export const countSales: Operation<typeof nothing, typeof nothing, 'store'> = defineOperation({
  name: 'countSales',
  summary: 'Bring units sold, "also bought" and verified-buyer marks up to date with the orders',
  access: 'system',
  input: nothing,
  output: nothing,
  async run(context) {
    if ((await countSomeSales(context)).hasMore) await runLater(context.db, context.store.id, countSales, [{}]);
    return {};
  },
});

/** Adds what has become a sale, and takes off what has stopped being one. So it never reads an order twice. */
export async function countSomeSales(context: StoreContext): Promise<{ count: number; hasMore: boolean }> {
  const { db, store } = context;
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`sales ${store.id}`}))`);
  const orders = await db.execute<{ id: string }>(sql`
      with due as materialized (select id from orders where ${isUncounted} limit ${ORDERS_PER_JOB} for no key update skip locked)
      update orders set is_counted = not is_counted where id in (select id from due) returning id`);
  if (orders.length === 0) return { count: 0, hasMore: false };

  const sold = sql`sold as materialized (
      select * from (
        select order_id, customer_id, ${productOfLine} as product_id, quantity, case when is_counted then 1 else -1 end as sign
        from orders join order_lines on order_lines.order_id = orders.id
        where orders.id = any(${sql.param(orders.map(({ id }) => id))}::uuid[])) as lines
      where product_id is not null)`;
  await countUnits(context, sold);
  await countPairs(context, sold);
  await markBuyers(context, sold);
  return { count: orders.length, hasMore: orders.length === ORDERS_PER_JOB };
}

async function countUnits({ db }: StoreContext, sold: SQL): Promise<void> {
  await db.execute(sql`
    with ${sold} merge into product_sales
    using (select product_id, sum(sign * quantity) as change from sold group by product_id) as changes
    on product_sales.product_id = changes.product_id
    when matched then update set units = greatest(units + change, 0), is_shown = false
    when not matched and change > 0 then insert (product_id, units) values (changes.product_id, change)`);
}

async function countPairs({ db }: StoreContext, sold: SQL): Promise<void> {
  await db.execute(sql`
    with ${sold}, baskets as (
      select sign, array_agg(distinct product_id) as products from sold
      group by order_id, sign having count(distinct product_id) <= ${MOST_PAIRED_PRODUCTS})
    merge into product_pairs
    using (select one, other, sum(sign) as change from baskets, unnest(products) as one, unnest(products) as other
      where one <> other group by one, other) as changes
    on (product_pairs.product_id, product_pairs.other_id) = (changes.one, changes.other)
    when matched and orders + change <= 0 then delete
    when matched then update set orders = orders + change
    when not matched and change > 0 then insert (product_id, other_id, orders) values (one, other, change)`);
}

/** For a review that was written before its order was placed, or cancelled. */
async function markBuyers({ db, store, invalidate }: StoreContext, sold: SQL): Promise<void> {
  const changed = await db.execute<{ status: string }>(sql`
    with ${sold} update reviews set is_verified = not is_verified from review_authors as author
    where author.review_id = reviews.id and (author.customer_id, author.product_id) in (select customer_id, product_id from sold)
      and is_verified <> ${hasBought(sql`author.customer_id`, sql`author.product_id`)}
    returning status`);
  if (changed.some(({ status }) => status === 'approved')) invalidate(`catalog:${store.catalogId}`);
}
