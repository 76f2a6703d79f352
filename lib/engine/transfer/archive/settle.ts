// What follows the rows: the sections that are written apart, and the figures that must agree with what came in.

import { sql } from 'drizzle-orm';
import { variants } from '@/lib/engine/catalog/schema';
import type { ArchiveKind } from './kinds';
import { given, type Landing } from './landing';
import { requireDistinct } from './map-ids';
import { sectionNamed } from './sections';
import { requireNamed } from './write-rows';

/** A bundle's parts come along whether or not the source listed them, and somebody has to keep their stock. */
async function listStrayProducts({ db }: Landing): Promise<void> {
  await db.execute(sql`insert into listings (product_id, published) select id, false from incoming_products given
    where fate = 'created' and not exists (select from listings where product_id = given.id)`);
}

/** As `basePriceAfter` has it, for many variants at once. */
async function followPrices({ db, store }: Landing): Promise<void> {
  await db.execute(sql`
    with priced as materialized (select * from incoming_listing_prices where fate in ('created', 'changed'))
    update variants set base_price = own.price, base_list_price = own.list_price, base_currency = ${store.currency}
    from priced join listing_prices own using (variant_id)
    left join (select distinct product_id from sibling_listings(array(select distinct product_id from priced))) shared
      on shared.product_id = own.product_id
    where variants.id = own.variant_id and (base_price is null or shared.product_id is null)`);
}

async function setStock(landing: Landing): Promise<void> {
  const { db } = landing;
  const levels = sectionNamed('stock_levels');
  await requireDistinct(landing, levels);
  await requireNamed(landing, levels, { table: variants, foreignColumn: 'id' }, given('id'));
  await db.execute(sql`
    update incoming_stock_levels given set was = to_jsonb(here), fate = case
      when here.stock is distinct from given.stock and not here.is_bundle then 'changed'
      when variant.is_new and here.stock is not null then 'created' else 'unchanged' end
    from variants here join incoming_ids variant on variant.local_id = here.id where here.id = given.id`);
  await db.execute(sql`
    with counted as (update variants here set stock = given.stock from incoming_stock_levels given
      where here.id = given.id and given.fate = 'changed' returning here.product_id)
    insert into incoming_touches select distinct product_id, 'stock_levels' from counted`);
}

/** A new variant may bring its history. Whatever that does not explain is one more movement. */
async function balanceLedger({ db, run, context }: Landing): Promise<void> {
  await db.execute(sql`
    with written as materialized (
      select id, bool_or(fate = 'created') as is_new from (
        select id, fate from incoming_variants where fate in ('created', 'changed')
        union all select id, fate from incoming_stock_levels where fate = 'changed') rows group by id),
    gaps as materialized (
      select id, is_new, coalesce(stock, 0) as balance, coalesce(stock, 0) - coalesce(moved, 0) as change
      from written join variants using (id)
      left join (select variant_id as id, sum(change) as moved from stock_movements
        where variant_id in (select id from written) group by 1) ledger using (id)
      where coalesce(stock, 0) <> coalesce(moved, 0)),
    cause as (insert into stock_causes (staff) select ${run.starter.staff}::text where exists (select from gaps) returning id)
    insert into stock_movements (variant_id, change, balance, reason, cause, created_at)
    select gaps.id, change, balance, case when is_new then 'opening' else 'import' end, cause.id,
      ${context.now.toISOString()}::timestamptz from gaps, cause`);
}

/** Only for the accounts that this import opens. */
async function setPasswords({ db }: Landing): Promise<void> {
  await db.execute(sql`update customers here set password_hash = given.password_hash
    from incoming_passwords given join incoming_customers account using (id)
    where here.id = given.id and account.fate = 'created'`);
  await db.execute(sql`update incoming_passwords given set fate = 'skipped'
    where not exists (select from incoming_customers where id = given.id and fate = 'created')`);
}

async function setSoldCodes({ db }: Landing): Promise<void> {
  await db.execute(sql`update coupons here set code = given.code
    from incoming_sold_codes given join incoming_gifts gift on gift.coupon_id = given.id and gift.fate = 'created'
    where here.id = given.id and here.is_sold`);
}

/** Documents' numbers have no gaps, so their counters go by the documents that are here, and not by the archive's. */
async function raiseCounters({ db }: Landing): Promise<void> {
  await db.execute(sql`
    insert into counters (kind, last_number) select kind, max(last_number) from (
      select kind, last_number from incoming_counters
      where kind = 'order' and exists (select from incoming_orders where fate = 'created')
      union all select kind, counted from incoming_documents
      union all select 'return', substring(rma from '^RMA-([0-9]{1,9})$')::int from incoming_returns
    ) reached where last_number is not null group by kind
    on conflict (store_id, kind) do update set last_number = greatest(counters.last_number, excluded.last_number)`);
}

/** Each runs if its kind is imported, and a failure is laid at its section's door. */
export const settlements: [kinds: ArchiveKind[], section: string, settle: (landing: Landing) => Promise<void>][] = [
  [['products'], 'listings', listStrayProducts],
  [['prices'], 'listing_prices', followPrices],
  [['stock'], 'stock_levels', setStock],
  [['products', 'stock'], 'stock_movements', balanceLedger],
  [['passwords'], 'passwords', setPasswords],
  [['gifts'], 'sold_codes', setSoldCodes],
  [['orders'], 'counters', raiseCounters],
];
