import { sql } from 'drizzle-orm';
import { identityProviders, providerStores } from '@/lib/engine/access/providers/schema';
import { roleRules, ruleHolders, staffIdentities } from '@/lib/engine/access/sign-on/schema';
import { customerIdentities } from '@/lib/engine/customers/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const signOnTreatments: Treatment[] = [
  ...[identityProviders, providerStores, roleRules, ruleHolders, staffIdentities].map(
    (table): Treatment => ({ table, clone: 'skip', sharing: 'stays', export: 'skip' }),
  ),
  // A provider vouched for the account's email, so an identity outlives a merge, which a password does not.
  {
    table: customerIdentities,
    clone: 'skip',
    sharing: { takes: 'parts', mergesIf: () => sql`(mine.issuer, mine.subject) = (theirs.issuer, theirs.subject)` },
    export: 'skip',
  },
];
