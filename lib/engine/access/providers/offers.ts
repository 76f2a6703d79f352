import { and, eq, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { mallDb } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { signOnRefused } from './refusals';
import { audiences, identityProviders, type Provider } from './schema';

type Place = { id: string } | null;

/** For a query over `identity_providers`. */
export const reachesStore = (storeId: SQLWrapper | string | null): SQL =>
  sql`(identity_providers.offered_at = 'everywhere' or exists (select from identity_provider_stores chosen
    where chosen.provider_id = identity_providers.id and chosen.store_id = ${storeId}))`;

const isOffered = (audience: LoginKind, store: Place): SQL | undefined =>
  and(eq(identityProviders.audience, audience), identityProviders.isEnabled, reachesStore(store?.id ?? null));

/** Providers are the mall's, whichever database the store is in. */
export async function offeredProvider(providerId: string, audience: LoginKind, store: Place): Promise<Provider> {
  const [provider] = await mallDb()
    .select()
    .from(identityProviders)
    .where(and(eq(identityProviders.id, providerId), isOffered(audience, store)));
  if (!provider) throw signOnRefused('notOffered');
  return provider;
}

export const entrance = z.object({
  audience: z.enum(audiences),
  store: slug.optional().describe("Unless given, this hostname's store, or the mall's admin"),
});

export const listSignOnChoices = defineOperation({
  name: 'listSignOnChoices',
  summary: 'List the identity providers that staff or shoppers can sign in with at a store',
  route: 'GET /sign-ons/providers',
  scope: 'mall',
  hostname: 'any',
  access: 'public',
  ignoresMaintenance: true,
  input: entrance,
  output: z.object({ providers: z.array(z.object({ id, name: z.string() })) }),
  async run(context, { audience, store }) {
    const providers = await context.db
      .select({ id: identityProviders.id, name: identityProviders.name })
      .from(identityProviders)
      .where(isOffered(audience, store ? await openStoreBySlug(store) : context.store))
      .orderBy(identityProviders.name, identityProviders.createdAt);
    return { providers };
  },
});
