import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { hasBeenHere, hasUnsubscribed, isOwnCustomer } from '@/lib/engine/marketing/consent/may-mail';
import { isInSegment } from '@/lib/engine/segments/membership';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type mailings, mailingTargets } from './schema';

export type Mailing = typeof mailings.$inferSelect;

// These select `email`, `customer_id`, `language`, and `is_own`: whether the person has dealt with this store.

const customersWhere = (condition: SQL, isOwn = isOwnCustomer): SQL => sql`
  select customers.email, customers.id as customer_id, customers.language, ${isOwn} as is_own
  from customers where ${condition}`;

const subscribersWhere = (condition: SQL): SQL => sql`
  select consent.email, customers.id as customer_id, consent.language, true as is_own
  from mail_consents consent left join customers on customers.email = consent.email and ${hasBeenHere}
  where consent.status = 'subscribed' and ${condition}`;

/** A guest who waits for stock was promised one mail and nothing else, and so counts only as a subscriber. */
function watchersOf(productId: string): SQL {
  const waiting = (column: SQL): SQL => sql`select watcher.${column} from subscribers watcher
    join product_notifications wish on wish.subscriber_id = watcher.id where wish.product_id = ${productId}`;
  return sql`select distinct on (email) * from (
    ${customersWhere(sql`customers.id in (${waiting(sql`customer_id`)})`, hasBeenHere)}
    union all ${subscribersWhere(sql`consent.email in (${waiting(sql`email`)})`)}) as watchers order by email, is_own desc`;
}

async function membersOf(context: StoreContext, { id, audience }: Mailing): Promise<SQL> {
  if (audience === 'subscribers') return subscribersWhere(sql`true`);
  if (audience === 'customers') return customersWhere(sql`true`);
  const [target] = await context.db.select().from(mailingTargets).where(eq(mailingTargets.mailingId, id));
  if (target?.customerId) return customersWhere(sql`customers.id = ${target.customerId}`);
  if (target?.groupId) return customersWhere(sql`customers.group_id = ${target.groupId}`);
  if (target?.segmentId) return customersWhere(await isInSegment(context, target.segmentId));
  return target?.productId ? watchersOf(target.productId) : customersWhere(sql`false`);
}

/** Each with a `standing`, of which only `recipient` is mailed. The count and the sending both read this. */
async function peopleIn(context: StoreContext, mailing: Mailing): Promise<SQL> {
  const { language, furtherLanguages } = context.store;
  const reads = sql`case when ${isAnyOf(sql`member.language`, furtherLanguages)} then member.language else ${language} end`;
  return sql`select member.email, member.customer_id, case when not member.is_own then 'elsewhere'
      when ${hasUnsubscribed(sql`member.email`, sql`member.customer_id`)} then 'unsubscribed'
      else 'recipient' end as standing
    from (${await membersOf(context, mailing)}) as member
    where ${mailing.language ? sql`${reads} = ${mailing.language}` : sql`true`}`;
}

export const reachView = z.object({
  recipients: z.int(),
  unsubscribed: z.int().describe('Left out'),
  elsewhere: z.int().describe('Left out: customers of the pool who have never dealt with this store'),
});
export type Reach = z.output<typeof reachView>;

export async function countAudience(context: StoreContext, mailing: Mailing): Promise<Reach> {
  return onlyRow(
    await context.db.execute<Reach>(sql`
      select (count(*) filter (where standing = 'recipient'))::int as recipients,
        (count(*) filter (where standing = 'unsubscribed'))::int as unsubscribed,
        (count(*) filter (where standing = 'elsewhere'))::int as elsewhere
      from (${await peopleIn(context, mailing)}) as people`),
  );
}

/**
 * One statement, however many they are. Answers their number. The halves are grouped, since a join of the two has no
 * index, and takes minutes when the planner expects few rows.
 */
export async function fixRecipients(context: StoreContext, mailing: Mailing): Promise<number> {
  const rows = await context.db.execute<{ total: number }>(sql`
    with chosen as materialized (
      select * from (${await peopleIn(context, mailing)}) as people where standing = 'recipient'
    ), addressed as (
      insert into mail_consents (email, is_mailed) select email, true from chosen order by email
      on conflict (store_id, email) do update set is_mailed = true returning id, email
    ), fixed as (
      insert into mailing_recipients (mailing_id, consent_id, customer_id)
      select ${mailing.id}::uuid, max(id::text)::uuid, max(customer_id::text)::uuid
      from (select email, id, null::uuid as customer_id from addressed
        union all select email, null, customer_id from chosen) as halves
      group by email returning 1
    ) select count(*)::int as total from fixed`);
  return onlyRow(rows).total;
}
