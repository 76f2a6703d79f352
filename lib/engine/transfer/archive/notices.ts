import { type SQL, sql } from 'drizzle-orm';
import { readMethods } from '@/lib/engine/pricing/methods';
import type { WarningKey } from '@/lib/engine/transfer/findings';
import type { ArchiveKind } from './kinds';
import type { Landing } from './landing';

/** Each selects a `name` for every row that it is true of. */
const notices = ({ isFresh }: Landing): [kind: ArchiveKind, key: WarningKey, query: SQL][] => [
  [
    'tax',
    'archiveOtherRates',
    sql`select concat_ws(' ', nullif(name, ''), country, region, rate || '%') as name from tax_rates here
      where not exists (select from incoming_tax_rates where id = here.id)`,
  ],
  [
    'methods',
    'archiveOtherMethods',
    sql`select code as name from methods here
      where enabled and not exists (select from incoming_methods where id = here.id)`,
  ],
  ['mailTemplates', 'archiveTemplates', sql`select code as name from incoming_mail_templates where fate = 'skipped'`],
  [
    'products',
    'archiveNoPrices',
    sql`select given.slug as name from incoming_products given join listings on product_id = given.id
      where published and not exists (select from listing_prices where product_id = given.id)`,
  ],
  [
    'content',
    'archiveReplacesContent',
    sql`select section as name from incoming_touches where section in ('home_sections', 'links') and not ${isFresh}::boolean`,
  ],
  [
    'customers',
    'archiveNoPasswords',
    sql`select here.email as name from incoming_customers given join customers here using (id)
      where fate = 'created' and password_hash is null`,
  ],
  [
    'customers',
    'archiveSharedAddresses',
    sql`select '' as name from incoming_customer_addresses where fate = 'skipped'`,
  ],
  ['orders', 'archiveNumbersTaken', sql`select number as name from incoming_orders where fate = 'skipped'`],
  [
    'orders',
    'archiveOrdersDiffer',
    sql`select here.number as name from incoming_orders given join orders here using (id)
      where (given.status, given.paid, given.refunded) <> (here.status, here.paid, here.refunded)`,
  ],
  [
    'orders',
    'archiveOrdersWaiting',
    sql`select number as name from incoming_orders where fate = 'created'
      and (stage = 'awaiting-payment' or id in (select order_id from incoming_refunds where status = 'pending'))`,
  ],
  ['gifts', 'archiveCards', sql`select ending as name from incoming_gift_cards where fate = 'created' and balance > 0`],
  [
    'gifts',
    'archiveCardsDiffer',
    sql`select here.ending as name from incoming_gift_cards given join gift_cards here using (id) where given.balance <> here.balance`,
  ],
];

/** Says what an archive does not carry, what was left as it is, and what is yet to be done by hand. */
export async function giveNotices(landing: Landing): Promise<void> {
  const { db, run, context, kinds, store, source } = landing;
  const { findings } = run;
  for (const [kind, key, query] of notices(landing)) {
    if (!kinds.includes(kind)) continue;
    const [found] = await db.execute<{ count: number; name: string }>(
      sql`select count(*)::int, min(name) as name from (${query}) found having count(*) > 0`,
    );
    if (found) findings.warn(1, key, found);
  }
  for (const { name, enabled, isReady } of kinds.includes('methods') ? await readMethods(context) : [])
    if (enabled && !isReady) findings.warn(1, 'archiveGatewayKeys', { name });
  if (kinds.includes('settings') && landing.isFresh) findings.warn(1, 'archiveStaysBehind');
  if (kinds.includes('settings') && !landing.takesRates) findings.warn(1, 'archiveRatesKept');
  // Either the archive's prices or those that are here would come to mean something else.
  if (source.pricesIncludeTax !== store.pricesIncludeTax) {
    const [takesSetting, takesPrices] = [kinds.includes('settings'), kinds.includes('prices')];
    if (takesSetting ? !landing.isFresh : takesPrices)
      findings.warn(1, 'archiveTaxInPrices', { included: String(source.pricesIncludeTax) });
  }
}
