import { mailPasswordLinks } from '@/lib/engine/access/password-links';
import { customerRealm, customerSender } from '@/lib/engine/customers/customer-realm';
import { customerLinks, customerLogins, customers } from '@/lib/engine/customers/schema';
import type { MovePlan } from '@/lib/engine/mall/copying/plan-move';
import { type StoreEntry, withSettings } from '@/lib/engine/tenancy/read-store';
import { isAnyOf } from '@/lib/platform/db/columns';
import { withinStore } from '@/lib/platform/db/handles';
import type { MallContext } from '@/lib/platform/operations/define';

const ACCOUNTS_PER_STATEMENT = 1000;

/**
 * Either account may have been opened by someone who does not own the email. So the merged one opens to no old
 * password, login or link, and its owner gets a new link.
 */
export async function secureMergedAccounts({ db, now }: MallContext, plan: MovePlan, host: StoreEntry): Promise<void> {
  const merged = plan.tables.find(({ treatment }) => treatment.table === customers)?.merged ?? [];
  if (merged.length === 0) return;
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
