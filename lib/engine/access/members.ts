import { eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { MallContext, Store } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, type Paging, toPage } from '@/lib/platform/operations/paging';
import { roleLabel, toRoleLabel } from './role-views';
import { roleAssignments, roles, staff } from './schema';

const accountFacts = z.object({
  id,
  email: z.string(),
  isInvited: z.boolean().describe('They have not set a password yet'),
  twoStep: z.boolean(),
});

export const memberView = accountFacts.extend({ roles: z.array(roleLabel) });

export const userView = accountFacts.extend({
  superUser: z.boolean(),
  stores: z.array(z.object({ slug: z.string(), name: z.string(), roles: z.array(roleLabel) })),
});

export type MemberView = z.output<typeof memberView>;
export type UserView = z.output<typeof userView>;

export async function readUsers(
  { db, ...context }: MallContext,
  where: SQL | undefined,
  paging: Paging = { limit: 1 },
): Promise<Page<UserView>> {
  const [accounts, total] = await Promise.all([
    db.select().from(staff).where(where).orderBy(staff.email).limit(paging.limit).offset(offsetOf(paging)),
    db.$count(staff, where),
  ]);
  const held = await db
    .select({ staffId: roleAssignments.staffId, store: { slug: stores.slug, name: stores.name }, role: roles })
    .from(roleAssignments)
    .innerJoin(stores, eq(stores.id, roleAssignments.storeId))
    .innerJoin(roles, eq(roles.code, roleAssignments.role))
    .where(
      isAnyOf(
        roleAssignments.staffId,
        accounts.map((account) => account.id),
      ),
    )
    .orderBy(stores.name, roles.code);

  const items = accounts.map(({ id, email, superUser, passwordHash, totpSecret }) => {
    const byStore = new Map<string, UserView['stores'][number]>();
    for (const { store, role } of held.filter(({ staffId }) => staffId === id)) {
      byStore.set(store.slug, {
        ...store,
        roles: [...(byStore.get(store.slug)?.roles ?? []), toRoleLabel(role, readerOf(context))],
      });
    }
    return {
      id,
      email,
      superUser,
      isInvited: !passwordHash,
      twoStep: totpSecret !== null,
      stores: [...byStore.values()],
    };
  });
  return toPage(items, total, paging);
}

/** A store learns nothing of where else its staff work. */
export function toMemberView({ id, email, isInvited, twoStep, stores }: UserView, { slug }: Store): MemberView {
  return { id, email, isInvited, twoStep, roles: stores.find((store) => store.slug === slug)?.roles ?? [] };
}
