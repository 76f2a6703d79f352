import { and, eq, inArray, not } from 'drizzle-orm';
import { staffRealm } from '@/lib/engine/access/realm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Voucher } from './code-flow';
import { isIdentityOf } from './identities';
import { roleRules, ruleHolders, staffIdentities } from './schema';

/** Someone can be in hundreds of groups, which would not fit into a ticket. */
export async function withRuledValues(db: Db, { provider, person }: Voucher): Promise<Voucher> {
  const rules = await db.select().from(roleRules).where(eq(roleRules.providerId, provider.id));
  const ruled = new Set(rules.map(({ value }) => value));
  return { provider, person: { ...person, values: person.values.filter((value) => ruled.has(value)) } };
}

export async function takeUnclaimedRoles(db: Db, { provider, person }: Voucher): Promise<void> {
  const member = db
    .select({ id: staffIdentities.accountId })
    .from(staffIdentities)
    .where(isIdentityOf(staffRealm, person));
  const unmet = db
    .select({ id: roleRules.id })
    .from(roleRules)
    .where(and(eq(roleRules.providerId, provider.id), not(isAnyOf(roleRules.value, person.values))));
  await db.delete(ruleHolders).where(and(inArray(ruleHolders.staffId, member), inArray(ruleHolders.ruleId, unmet)));
}

export async function giveClaimedRoles(db: Db, staffId: string, { provider, person }: Voucher): Promise<void> {
  const met = await db
    .select({ ruleId: roleRules.id })
    .from(roleRules)
    .where(and(eq(roleRules.providerId, provider.id), isAnyOf(roleRules.value, person.values)));
  if (met.length === 0) return;
  await db
    .insert(ruleHolders)
    .values(met.map(({ ruleId }) => ({ staffId, ruleId })))
    .onConflictDoNothing();
}
