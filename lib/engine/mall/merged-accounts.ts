import { sql } from 'drizzle-orm';
import { mailPasswordLinks } from '@/lib/engine/access/password-links';
import { customerRealm, customerSender } from '@/lib/engine/customers/customer-realm';
import { customerAddresses, customerLinks, customerLogins, customers } from '@/lib/engine/customers/schema';
import { addressCustomFields, customerCustomFields } from '@/lib/engine/fields/schema';
import { hasMerged, idsOf, type MovePlan, mapped, mappedValues } from '@/lib/engine/mall/copying/plan-move';
import { isInScope } from '@/lib/engine/mall/copying/table-shape';
import { type StoreEntry, withSettings } from '@/lib/engine/tenancy/read-store';
import { isAnyOf } from '@/lib/platform/db/columns';
import { type Db, withinStore } from '@/lib/platform/db/handles';
import type { MallContext } from '@/lib/platform/operations/define';

const ACCOUNTS_PER_STATEMENT = 1000;

/**
 * Either account may have been opened by someone who does not own the email. So the merged one opens to no old
 * password, login or link, and its owner gets a new link. Call this while the old pool's rows are still there.
 */
export async function finishMergingAccounts({ db, now }: MallContext, plan: MovePlan, host: StoreEntry): Promise<void> {
  const merged = plan.tables.find(({ treatment }) => treatment.table === customers)?.merged ?? [];
  if (merged.length === 0) return;
  await keepWhatWasBrought(db, plan);
  const scope = { ...host, poolId: plan.to };
  const sender = customerSender(await withSettings(host));
  await withinStore(db, scope, async () => {
    for (let start = 0; start < merged.length; start += ACCOUNTS_PER_STATEMENT) {
      const ids = merged.slice(start, start + ACCOUNTS_PER_STATEMENT).map(({ into }) => into);
      await db.delete(customerLogins).where(isAnyOf(customerLogins.accountId, ids));
      await db.delete(customerLinks).where(isAnyOf(customerLinks.accountId, ids));
      const accounts = await db
        .update(customers)
        .set({ passwordHash: null, totpSecret: null })
        .where(isAnyOf(customers.id, ids))
        .returning();
      await mailPasswordLinks(customerRealm, { db, now }, sender, 'merge', accounts);
    }
  });
}

/** The account that was there keeps its default address, and its group and each custom field if it has one. */
async function keepWhatWasBrought(db: Db, plan: MovePlan): Promise<void> {
  const { store, to } = plan;
  for (const [table, definitions] of [
    [customers, customerCustomFields],
    [customerAddresses, addressCustomFields],
  ] as const) {
    await db.execute(sql`
      with ${idsOf(plan)} update ${table} theirs set custom_fields = ${mappedValues(plan, definitions)} || theirs.custom_fields
      from ${table} mine where ${isInScope('mine', 'pool', store.poolId)} and ${hasMerged('id')} and mine.custom_fields <> '{}'
        and ${isInScope('theirs', 'pool', to)} and theirs.id = ${mapped(sql`mine.id`)}`);
  }
  await db.execute(sql`
    with ${idsOf(plan)} update customers theirs set group_id = ${mapped(sql`mine.group_id`)} from customers mine
    where ${isInScope('mine', 'pool', store.poolId)} and ${hasMerged('id')} and mine.group_id is not null
      and ${isInScope('theirs', 'pool', to)} and theirs.id = ${mapped(sql`mine.id`)} and theirs.group_id is null`);
  await db.execute(sql`
    with ${idsOf(plan)} update customer_addresses brought set preferred_at = brought.preferred_at - interval '100 years'
    from customer_addresses mine
    where ${isInScope('mine', 'pool', store.poolId)} and ${hasMerged('customer_id')} and not ${hasMerged('id')}
      and ${isInScope('brought', 'pool', to)} and brought.id = ${mapped(sql`mine.id`)}`);
}
