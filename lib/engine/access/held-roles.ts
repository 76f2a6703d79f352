import { eq, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { roleAssignments } from './schema';
import { roleRules, ruleHolders } from './sign-on/schema';

/** A subquery of who holds which role where. `claimedFrom` is a provider's id, or null for a role given by hand. */
export function heldRoles(db: Db) {
  const { staffId, storeId, role } = roleAssignments;
  return db
    .select({ staffId, storeId, role, claimedFrom: sql<string | null>`null::uuid`.as('claimed_from') })
    .from(roleAssignments)
    .unionAll(
      db
        .select({
          staffId: ruleHolders.staffId,
          storeId: roleRules.storeId,
          role: roleRules.role,
          claimedFrom: roleRules.providerId,
        })
        .from(ruleHolders)
        .innerJoin(roleRules, eq(roleRules.id, ruleHolders.ruleId)),
    )
    .as('held');
}
