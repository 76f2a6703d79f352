import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { roleLabel, toRoleLabel } from '@/lib/engine/access/role-views';
import { roles } from '@/lib/engine/access/schema';
import { roleRules, ruleHolders } from '@/lib/engine/access/sign-on/schema';
import { stores } from '@/lib/engine/tenancy/schema';
import { contains } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { id, storeLabel, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { redirectAddress } from './connection';
import { audiences, identityProviders, type Provider, reaches } from './schema';

const providerSummary = z.object({
  id,
  name: z.string(),
  audience: z.enum(audiences),
  isEnabled: z.boolean(),
  issuer: z.string(),
  offeredAt: z.enum(reaches),
  stores: z.array(storeLabel).describe('The chosen ones'),
});

const ruleView = z.object({ id, value: z.string(), store: storeLabel, role: roleLabel, holders: z.int() });

export const providerView = providerSummary.extend({
  clientId: z.string(),
  scopes: z.string(),
  trustsEmails: z.boolean(),
  roleClaim: z.string(),
  admitsSuperUsers: z.boolean(),
  redirectAddress: z.string().describe('To register with the provider'),
  rules: z.array(ruleView),
});

export type ProviderSummary = z.output<typeof providerSummary>;
export type ProviderView = z.output<typeof providerView>;

const { name, audience, isEnabled, issuer, offeredAt } = identityProviders;
const summaryColumns = {
  ...{ id: identityProviders.id, name, audience, isEnabled, issuer, offeredAt },
  stores: sql<ProviderSummary['stores']>`(
    select coalesce(jsonb_agg(jsonb_build_object('slug', stores.slug, 'name', stores.name) order by stores.name), '[]')
    from identity_provider_stores join stores on stores.id = store_id
    where provider_id = identity_providers.id and stores.status <> 'deleted')`,
};

export async function providerRow(db: Db, id: string): Promise<Provider> {
  return found((await db.select().from(identityProviders).where(eq(identityProviders.id, id)))[0]);
}

async function readRules({ db, ...context }: MallContext, providerId: string): Promise<ProviderView['rules']> {
  const rules = await db
    .select({
      id: roleRules.id,
      value: roleRules.value,
      store: { slug: stores.slug, name: stores.name },
      role: roles,
      holders: db.$count(ruleHolders, eq(ruleHolders.ruleId, roleRules.id)),
    })
    .from(roleRules)
    .innerJoin(stores, eq(stores.id, roleRules.storeId))
    .innerJoin(roles, eq(roles.code, roleRules.role))
    .where(eq(roleRules.providerId, providerId))
    .orderBy(roleRules.value, stores.name, roles.code);
  return rules.map((rule) => ({ ...rule, role: toRoleLabel(rule.role, readerOf(context)) }));
}

export async function readProvider(context: MallContext, { id }: { id: string }): Promise<ProviderView> {
  const { clientId, scopes, trustsEmails, roleClaim, admitsSuperUsers } = identityProviders;
  const [provider] = await context.db
    .select({ ...summaryColumns, clientId, scopes, trustsEmails, roleClaim, admitsSuperUsers })
    .from(identityProviders)
    .where(eq(identityProviders.id, id));
  return { ...found(provider), redirectAddress: redirectAddress(), rules: await readRules(context, id) };
}

export const listIdentityProviders = defineOperation({
  name: 'listIdentityProviders',
  summary: 'List the identity providers for single sign-on',
  route: 'GET /admin/identity-providers',
  scope: 'mall',
  access: 'super-user',
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(providerSummary),
  async run({ db }, { q, ...paging }) {
    const where = q ? contains(sql`concat_ws(' ', ${name}, ${issuer})`, q) : undefined;
    const [items, total] = await Promise.all([
      db
        .select(summaryColumns)
        .from(identityProviders)
        .where(where)
        .orderBy(name, identityProviders.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(identityProviders, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getIdentityProvider = defineOperation({
  name: 'getIdentityProvider',
  summary: 'Read an identity provider, with its rules and without its secret',
  route: 'GET /admin/identity-providers/{id}',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ id }),
  output: providerView,
  run: readProvider,
});
