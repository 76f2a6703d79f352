import { eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { MallContext, Store } from '@/lib/platform/operations/define';
import { id, storeLabel } from '@/lib/platform/operations/fields';
import { offsetOf, type Page, type Paging, toPage } from '@/lib/platform/operations/paging';
import { connectionView, readConnections } from './connections';
import { heldRoles } from './held-roles';
import { identityProviders } from './providers/schema';
import { staffRealm } from './realm';
import { roleLabel, toRoleLabel } from './role-views';
import { roles, staff } from './schema';

const accountFacts = z.object({
  id,
  email: z.string(),
  isInvited: z.boolean().describe('They have neither set a password nor signed in through a provider yet'),
  twoStep: z.boolean(),
});

const rolesAtStore = z.object({
  roles: z.array(roleLabel).describe('Given by hand'),
  claimedRoles: z.array(roleLabel.extend({ provider: z.string() })).describe("From an identity provider's claim"),
});

export const memberView = accountFacts.extend(rolesAtStore.shape);

export const userView = accountFacts.extend({
  superUser: z.boolean(),
  stores: z.array(storeLabel.extend(rolesAtStore.shape)),
  connections: z.array(connectionView),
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
  const ids = accounts.map((account) => account.id);
  const held = heldRoles(db);
  const holdings = await db
    .selectDistinct({
      staffId: held.staffId,
      store: { slug: stores.slug, name: stores.name },
      role: { code: roles.code, name: roles.name },
      provider: identityProviders.name,
    })
    .from(held)
    .innerJoin(stores, eq(stores.id, held.storeId))
    .innerJoin(roles, eq(roles.code, held.role))
    .leftJoin(identityProviders, eq(identityProviders.id, held.claimedFrom))
    .where(isAnyOf(held.staffId, ids))
    .orderBy(stores.name, roles.code);
  const connectionsOf = await readConnections(staffRealm, db, ids);

  const items = accounts.map(({ id, email, superUser, passwordHash, totpSecret }) => {
    const byStore = new Map<string, UserView['stores'][number]>();
    for (const { store, role, provider } of holdings.filter(({ staffId }) => staffId === id)) {
      const there = byStore.get(store.slug) ?? { ...store, roles: [], claimedRoles: [] };
      const label = toRoleLabel(role, readerOf(context));
      if (provider === null) there.roles.push(label);
      else there.claimedRoles.push({ ...label, provider });
      byStore.set(store.slug, there);
    }
    const connections = connectionsOf(id);
    return {
      id,
      email,
      superUser,
      isInvited: !passwordHash && connections.length === 0,
      twoStep: totpSecret !== null,
      stores: [...byStore.values()],
      connections,
    };
  });
  return toPage(items, total, paging);
}

/** A store learns nothing of where else its staff work. */
export function toMemberView({ id, email, isInvited, twoStep, stores }: UserView, { slug }: Store): MemberView {
  const { roles = [], claimedRoles = [] } = stores.find((store) => store.slug === slug) ?? {};
  return { id, email, isInvited, twoStep, roles, claimedRoles };
}
