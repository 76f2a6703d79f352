// Reads the tables themselves, as their owner, and shares no code with the product.
import { isDeepStrictEqual } from 'node:util';

/** Each finds the rows that break its rule. */
const RULES = {
  totals: `
    select o.number from orders o,
      lateral (select sum(unit_price * quantity) amount, sum(discount) discount, sum(tax) tax, sum(total) total
               from order_lines where order_id = o.id and store_id = o.store_id) lines,
      lateral (select coalesce(sum(tax), 0) tax, coalesce(sum(total), 0) total
               from jsonb_to_recordset(o.extras) as extra(tax bigint, total bigint)) extras
    where (o.subtotal, o.discount, o.tax, o.total)
        is distinct from (lines.amount, lines.discount, lines.tax + extras.tax, lines.total + extras.total)
      or o.total <> o.subtotal - o.discount + o.shipping + o.fees + case when prices_include_tax then 0 else o.tax end`,

  stock: `
    select v.id, v.stock, ledger.balance, ledger.sold, ordered.quantity from variants v
    left join (select variant_id, sum(change) balance, -sum(change) filter (where reason = 'sale') sold
               from stock_movements group by 1) ledger on ledger.variant_id = v.id
    left join (select variant_id, sum(quantity) quantity from order_lines group by 1) ordered on ordered.variant_id = v.id
    where v.stock < 0 or v.stock <> coalesce(ledger.balance, 0)
      or (v.stock is not null and ledger.sold is distinct from ordered.quantity)`,

  numbering: `
    select store_id, kind, last_number, issued, highest
    from (select store_id, kind, count(*) issued, count(distinct number) numbers, min(counted) lowest, max(counted) highest
          from documents group by 1, 2) books
    full join (select * from counters where kind in ('invoice', 'credit-note')) counters using (store_id, kind)
    where (1, issued, issued, issued) is distinct from (lowest, highest, numbers, last_number)`,

  documents: `
    select o.number from orders o, lateral (
      select count(*) filter (where kind = 'invoice') invoices, sum(total) filter (where kind = 'invoice') invoiced,
        coalesce(sum(total) filter (where kind = 'credit-note'), 0) credited
      from documents where order_id = o.id and store_id = o.store_id) books
    where confirmed_at is not null and (invoices, invoiced, books.credited) is distinct from (1, o.total, o.credited)`,

  // Cancelling an order may give its use back.
  coupons: `
    select code, uses, max_uses, standing from coupons c, lateral (
      select count(*) ever, count(*) filter (where stage <> 'cancelled') standing from orders
      where promotions @> jsonb_build_array(jsonb_build_object('couponId', c.id))) used
    where uses > max_uses or uses not between standing and ever`,

  giftCards: `
    select ending, c.balance, ledger.balance as ledger, spent, paid from gift_cards c,
      lateral (select sum(change) balance, -sum(change) filter (where reason = 'payment') spent
               from gift_card_entries where card_id = c.id) ledger,
      lateral (select sum(amount) paid from payments where gift_card_id = c.id) payments
    where c.balance < 0 or (c.balance, paid) is distinct from (ledger.balance, spent)`,

  refunds: `
    select o.number from orders o,
      lateral (select coalesce(sum(received), 0) received from payments where order_id = o.id and store_id = o.store_id) p,
      lateral (select coalesce(sum(amount), 0) done from refunds where order_id = o.id and status = 'done') r
    where (o.paid, o.refunded) <> (received, done) or o.refunded > o.paid
    union all
    select p.id::text from payments p
    where received < (select sum(amount) from refunds where payment_id = p.id and status <> 'failed')`,

  stores: `
    select id from stores where not exists (select from store_settings where store_id = id)
    union select store_id from store_settings where store_id not in (select id from stores)
    union select store_id from listings where store_id not in (select id from stores)
    union select catalog_id from products where catalog_id not in (select catalog_id from stores)`,

  // The runner answers a deadlock with a 409, so no caller would tell.
  deadlocks: 'select datname, deadlocks from pg_stat_database where deadlocks > 0',
};

/** The orders must be just those that shoppers were told of, as they were told. */
async function wrongOrders(sql, receipts) {
  const rows = await sql`select store_id, cart_id, id, number, total::int from orders`;
  const stored = rows.map((row) => [row.store_id, row.cart_id, row.id, row.number, row.total].join(' '));
  const told = receipts.flatMap(({ storeId, cartId, order }) =>
    order ? [storeId, cartId, order.id, order.number, order.totals.total].join(' ') : [],
  );
  const promised = [...new Set(told)];
  const carts = rows.map((row) => row.cart_id);
  if (isDeepStrictEqual(stored.toSorted(), promised.toSorted()) && new Set(carts).size === carts.length) return [];
  return [
    { missing: promised.filter((one) => !stored.includes(one)), untold: stored.filter((one) => !told.includes(one)) },
  ];
}

/** What is wrong, by rule. Empty for a sound mall. */
export async function damageIn(mall, sql = mall.sql) {
  const found = { orders: await wrongOrders(sql, mall.receipts) };
  for (const [rule, query] of Object.entries(RULES)) found[rule] = [...(await sql.unsafe(query))];
  // The statistics lag, and a crash clears them.
  found.deadlocks.push(...(mall.databaseLog().match(/.*deadlock detected.*/g) ?? []));
  return Object.fromEntries(Object.entries(found).filter(([, rows]) => rows.length > 0));
}
