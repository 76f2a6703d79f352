import { and, eq, inArray, ne, not } from 'drizzle-orm';
import { z } from 'zod';
import { staffLogins } from '@/lib/engine/access/schema';
import { roleRules, ruleHolders } from '@/lib/engine/access/sign-on/schema';
import { stores } from '@/lib/engine/tenancy/schema';
import { seal } from '@/lib/platform/config/sealing';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText, slug } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { reachesStore } from './offers';
import { providerView, readProvider } from './read-providers';
import { audiences, identityProviders, type Provider, providerStores, reaches } from './schema';

const superUsers = { scope: 'mall', access: 'super-user' } as const;

export const providerDefaults = {
  scopes: 'openid email profile',
  offeredAt: 'everywhere',
  trustsEmails: false,
  roleClaim: 'groups',
  admitsSuperUsers: false,
} as const;

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function isIssuer(address: string): boolean {
  const url = URL.parse(address);
  if (!url || url.username || url.password || /[?#\s]|\/\.well-known\//.test(address)) return false;
  return url.protocol === 'https:' || (url.protocol === 'http:' && LOOPBACK.test(url.hostname));
}

const connectionFields = z.object({
  name: requiredText(60).describe('On its button'),
  issuer: requiredText(500)
    // Many providers show the address of the discovery document instead.
    .overwrite((address) => address.replace(/\/\.well-known\/openid-configuration\/?$/, ''))
    .refine(isIssuer, 'issuer'),
  clientId: requiredText(500),
  clientSecret: requiredText(2000),
});

const optionFields = z
  .object({
    isEnabled: z.boolean(),
    scopes: requiredText(500)
      .overwrite((scopes) => scopes.split(/[\s,]+/).join(' '))
      .refine((scopes) => scopes.split(' ').includes('openid'), 'openidScope')
      .describe('With spaces between them'),
    offeredAt: z.enum(reaches),
    stores: z.array(slug).max(5000).describe('Where it is offered, if `offeredAt` is `chosen`'),
    trustsEmails: z.boolean().describe('An email counts as verified unless the provider says otherwise'),
    roleClaim: requiredText(200).describe('For staff: the claim that rules look at'),
    admitsSuperUsers: z.boolean(),
  })
  .partial();

async function chooseStores(db: Db, { id: providerId, offeredAt }: Provider, slugs?: string[]): Promise<void> {
  const isOwn = eq(providerStores.providerId, providerId);
  if (offeredAt === 'everywhere' || slugs) await db.delete(providerStores).where(isOwn);
  if (offeredAt === 'everywhere') {
    if (slugs?.length) throw invalidField('stores', 'storesNotChosen');
    return;
  }
  const chosen = await db
    .select()
    .from(stores)
    .where(isAnyOf(stores.slug, slugs ?? []));
  const unknown = slugs?.find((slug) => !chosen.some((store) => store.slug === slug));
  if (unknown) throw invalidField('stores', 'unknownStore', { slug: unknown });
  if (chosen.length > 0) await db.insert(providerStores).values(chosen.map(({ id }) => ({ providerId, storeId: id })));
  if ((await db.$count(providerStores, isOwn)) === 0) throw invalidField('stores', 'noStore');
}

async function requireRulesInReach(db: Db, providerId: string): Promise<void> {
  const [left] = await db
    .select({ name: stores.name })
    .from(roleRules)
    .innerJoin(identityProviders, eq(identityProviders.id, roleRules.providerId))
    .innerJoin(stores, eq(stores.id, roleRules.storeId))
    .where(and(eq(roleRules.providerId, providerId), ne(stores.status, 'deleted'), not(reachesStore(stores.id))));
  if (left) throw invalidField('stores', 'storeHasRule', left);
}

export async function lockProvider(db: Db, id: string): Promise<Provider> {
  return found((await db.select().from(identityProviders).where(eq(identityProviders.id, id)).for('no key update'))[0]);
}

export const createIdentityProvider = defineOperation({
  name: 'createIdentityProvider',
  summary: 'Add an OpenID Connect provider, for staff or for shoppers',
  route: 'POST /admin/identity-providers',
  status: 201,
  ...superUsers,
  input: connectionFields.extend({ audience: z.enum(audiences), ...optionFields.shape }),
  output: providerView,
  async run(context, { clientSecret, stores: slugs, ...fields }) {
    const { db } = context;
    const offeredAt = slugs?.length ? 'chosen' : providerDefaults.offeredAt;
    const row = { ...providerDefaults, offeredAt, ...fields, sealedSecret: seal(clientSecret) } as const;
    const provider = onlyRow(await db.insert(identityProviders).values(row).returning());
    await chooseStores(db, provider, slugs);
    return readProvider(context, provider);
  },
});

export const updateIdentityProvider = defineOperation({
  name: 'updateIdentityProvider',
  summary:
    'Change an identity provider. Switching it off, or giving it another issuer, signs out the staff who used it.',
  route: 'PATCH /admin/identity-providers/{id}',
  ...superUsers,
  input: connectionFields.partial().extend({ id, ...optionFields.shape }),
  output: providerView,
  before: readProvider,
  async run(context, { id, clientSecret, stores: slugs, ...fields }) {
    const { db } = context;
    const stored = await lockProvider(db, id);
    const hasMoved = fields.issuer !== undefined && fields.issuer !== stored.issuer;
    // The stored secret must not be sent to a server that it was not made for.
    if (hasMoved && !clientSecret) throw invalidField('clientSecret', 'secretAgain');
    const provider = onlyRow(
      await db
        .update(identityProviders)
        .set({ ...fields, sealedSecret: clientSecret ? seal(clientSecret) : stored.sealedSecret })
        .where(eq(identityProviders.id, id))
        .returning(),
    );
    await chooseStores(db, provider, slugs);
    await requireRulesInReach(db, id);
    const rules = db.select({ id: roleRules.id }).from(roleRules).where(eq(roleRules.providerId, id));
    if (hasMoved) await db.delete(ruleHolders).where(inArray(ruleHolders.ruleId, rules));
    if (hasMoved || !provider.isEnabled) await db.delete(staffLogins).where(eq(staffLogins.providerId, id));
    return readProvider(context, provider);
  },
});

export const deleteIdentityProvider = defineOperation({
  name: 'deleteIdentityProvider',
  summary:
    'Delete an identity provider, with its rules, the roles that they gave, and the staff logins made through it',
  route: 'DELETE /admin/identity-providers/{id}',
  ...superUsers,
  input: z.object({ id }),
  output: z.object({}),
  before: readProvider,
  async run({ db }, { id }) {
    found((await db.delete(identityProviders).where(eq(identityProviders.id, id)).returning())[0]);
    return {};
  },
});
