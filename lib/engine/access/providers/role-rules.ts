import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { roleCode } from '@/lib/engine/access/role-views';
import { roles } from '@/lib/engine/access/schema';
import { roleRules } from '@/lib/engine/access/sign-on/schema';
import { namedStore } from '@/lib/engine/access/users';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText, slug } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { lockProvider } from './edit-providers';
import { reachesStore } from './offers';
import { providerView, readProvider } from './read-providers';
import { identityProviders } from './schema';

export const addRoleRule = defineOperation({
  name: 'addRoleRule',
  summary: "Give a role at a store to whoever has a value in the provider's role claim, from their next sign-in",
  route: 'POST /admin/identity-providers/{id}/rules',
  status: 201,
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id, value: requiredText(300), store: slug, role: roleCode }),
  output: providerView,
  before: readProvider,
  async run(context, { id, value, store, role }) {
    const { db } = context;
    if ((await lockProvider(db, id)).audience !== 'staff') throw wrongState('rulesForStaff');
    const { id: storeId, name } = await namedStore(db, store);
    if ((await db.$count(identityProviders, and(eq(identityProviders.id, id), reachesStore(storeId)))) === 0)
      throw invalidField('store', 'providerNotThere', { name });
    if ((await db.$count(roles, eq(roles.code, role))) === 0) throw invalidField('role', 'unknownRole', { code: role });
    const rule = { providerId: id, value, storeId, role };
    const [added] = await db.insert(roleRules).values(rule).onConflictDoNothing().returning();
    if (!added) throw invalidField('value', 'repeatedRule');
    return readProvider(context, { id });
  },
});

export const deleteRoleRule = defineOperation({
  name: 'deleteRoleRule',
  summary: 'Delete a rule. Those who hold its role through it lose the role at once.',
  route: 'DELETE /admin/identity-providers/{id}/rules/{ruleId}',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id, ruleId: id }),
  output: providerView,
  before: readProvider,
  async run(context, { id, ruleId }) {
    const isMeant = and(eq(roleRules.providerId, id), eq(roleRules.id, ruleId));
    found((await context.db.delete(roleRules).where(isMeant).returning())[0]);
    return readProvider(context, { id });
  },
});
