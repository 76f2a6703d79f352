import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { appointAdministrator, newAccount } from '@/lib/engine/access/staff-accounts';
import { installStartingMethods } from '@/lib/engine/pricing/methods';
import { storeSlug } from '@/lib/engine/tenancy/hostnames';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { type Db, withinStore } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { country, currency, requiredText, slug, timeZone } from '@/lib/platform/operations/fields';
import { invalidField, slugTaken } from '@/lib/platform/operations/problem';
import { readStores, storeView } from './store-view';

export const createStore = defineOperation({
  name: 'createStore',
  summary: 'Open a store that can sell at once, with its administrator',
  route: 'POST /admin/stores',
  status: 201,
  scope: 'mall',
  access: 'super-user',
  input: z.object({
    slug: storeSlug,
    name: requiredText(100),
    currency,
    country,
    pricesIncludeTax: z.boolean().default(false),
    timeZone: timeZone.default('UTC'),
    shareCustomersWith: slug.nullish(),
    shareProductsWith: slug.nullish(),
    admin: newAccount.optional(),
  }),
  output: storeView.extend({
    admin: z
      .object({ email: z.string(), hadAccount: z.boolean().describe('If so, their password is unchanged') })
      .nullable(),
  }),
  async run({ db, now }, { slug, shareCustomersWith, shareProductsWith, admin, ...settings }) {
    const poolId = (await sibling(db, shareCustomersWith, 'shareCustomersWith'))?.poolId ?? randomUUID();
    const catalogId = (await sibling(db, shareProductsWith, 'shareProductsWith'))?.catalogId ?? randomUUID();
    const [store] = await db
      .insert(stores)
      .values({ slug, poolId, catalogId, createdAt: now })
      .onConflictDoNothing()
      .returning();
    if (!store) throw slugTaken(slug);

    await withinStore(db, store, async () => {
      await db.insert(storeSettings).values({ ...settings, language: DEFAULT_LANGUAGE });
      await installStartingMethods(db);
    });
    const appointed = admin ? await appointAdministrator(db, store.id, admin) : null;
    return { ...onlyRow(await readStores(db, { where: eq(stores.id, store.id) })), admin: appointed };
  },
});

async function sibling(db: Db, slug: string | null | undefined, field: string): Promise<Scope | undefined> {
  if (!slug) return undefined;
  const [store] = await db.select().from(stores).where(eq(stores.slug, slug));
  if (!store) throw invalidField(field, 'unknownStore', { slug });
  return store;
}
