import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { customers } from '@/lib/engine/customers/schema';
import { eraseCustomer } from '@/lib/engine/mall/erase-customer';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { stores } from '@/lib/engine/tenancy/schema';
import { defineJob, type JobContext } from '@/lib/engine/upkeep/schedules/define-job';
import { mallDb } from '@/lib/platform/db/handles';
import { schedules } from '@/lib/platform/schedules/schema';
import { wordsOf } from './standard-job';

const CODE = 'inactive-customers';

const settings = z.object({ inactiveMonths: setting.within(12, 240, 36), deletesBuyers: setting.checkbox() });
type Settings = z.output<typeof settings>;

/** A store of the pool, and whom it lets go. A sibling that has this job off lets nobody go. */
interface Rule extends Partial<Settings> {
  id: string;
}

async function rulesOfPool({ store }: JobContext, own: Settings): Promise<Rule[]> {
  const siblings = await mallDb()
    .select({ id: stores.id, isOn: schedules.isOn, stored: schedules.settings })
    .from(stores)
    .leftJoin(schedules, and(eq(schedules.storeId, stores.id), eq(schedules.job, CODE)))
    .where(eq(stores.poolId, store.poolId));
  return siblings.map(({ id, isOn, stored }) => ({
    id,
    ...(id === store.id ? own : isOn && settings.safeParse(stored).data),
  }));
}

/**
 * Over `customers`, for the handle that sees the whole pool. An account belongs to each store where it has been, or to
 * all if it has been to none. This store must be one of those, and each of them must let it go.
 */
function mayGo({ store, now }: JobContext, rules: Rule[]): SQL {
  const isOwn = sql.raw('pool_id = customers.pool_id and customer_id = customers.id');
  const present = sql`${now.toISOString()}::timestamptz`;
  return sql`customers.pool_id = ${store.poolId}::uuid
    and not exists (select from orders where ${isOwn} and (stage in ('awaiting-payment', 'open') or attention is not null))
    and not exists (select from customer_logins
      where pool_id = customers.pool_id and account_id = customers.id and expires_at > ${present})
    and not exists (select from mail_consents where status = 'subscribed' and email = customers.email
      and store_id = any(${sql.param(rules.map(({ id }) => id))}::uuid[]))
    and (with traces (store_id, at, is_order) as (
        select store_id, active_at, false from store_customers where ${isOwn}
        union all select store_id, created_at, true from orders where ${isOwn}
        union all select store_id, updated_at, false from carts where ${isOwn}
        union all select store_id, active_at, false from subscribers where ${isOwn}
        union all select store_id, greatest(created_at, event_date), false from registries where ${isOwn})
      select bool_or(rule.id = ${store.id}::uuid) and bool_and(coalesce(
        greatest(customers.created_at, (select max(at) from traces)) < ${present} - make_interval(months => "inactiveMonths")
        and ("deletesBuyers" or not exists (select from traces where is_order)), false))
      from jsonb_to_recordset(${JSON.stringify(rules)}::jsonb) as rule (id uuid, "inactiveMonths" int, "deletesBuyers" boolean)
      where rule.id in (select store_id from traces) or not exists (select from traces))`;
}

export const inactiveCustomers = defineJob({
  code: CODE,
  ...wordsOf('inactiveCustomers'),
  cron: '0 4 * * 0',
  startsOff: true,
  needs: { panel: 'customers', right: 'edit' },
  settings,
  async run(context, own) {
    const pool = mallDb(context.store.database);
    const isInactive = mayGo(context, await rulesOfPool(context, own));
    let count = 0;
    for (const { id } of await pool.select({ id: customers.id }).from(customers).where(isInactive)) {
      context.signal.throwIfAborted();
      await context.step(async (step) => {
        // Signing in and ordering wait for this lock, so the second look misses neither.
        const [customer] = await step.db.select().from(customers).where(eq(customers.id, id)).for('update');
        if (!customer || (await pool.$count(customers, and(eq(customers.id, id), isInactive))) === 0) return;
        await eraseCustomer(step, customer);
        count += 1;
      });
    }
    await context.log('jobLog.customers', { count });
  },
});
