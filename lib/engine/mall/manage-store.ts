import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { revokeKeysOf } from '@/lib/engine/access/api-keys/dependents';
import { hasCustomHostname } from '@/lib/engine/tenancy/directory';
import { storeChanged } from '@/lib/engine/tenancy/events';
import { anyHostname, customHostname, mallHostname, slugIn, subdomainOf } from '@/lib/engine/tenancy/hostnames';
import { isReachable } from '@/lib/engine/tenancy/read-store';
import { hostnames, stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type MallContext, storeStatuses } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { readStoreView, type StoreView, storeView } from './store-view';

const MOST_HOSTNAMES = 20;

const superUsers = { scope: 'mall', access: 'super-user' } as const;

/** Changes to one store take turns, and every process hears of them. */
async function lockStore({ db, invalidate }: MallContext, slug: string): Promise<string> {
  const { id } = found((await db.select().from(stores).where(eq(stores.slug, slug)).for('no key update'))[0]);
  invalidate('directory');
  invalidate(`settings:${id}`);
  return id;
}

async function tellOfChange(context: MallContext, slug: string): Promise<StoreView> {
  const store = await readStoreView(context, { slug });
  await storeChanged.emit(context, { id: store.id, slug });
  return store;
}

export const getManagedStore = defineOperation({
  name: 'getManagedStore',
  summary: 'Read a store as the mall sees it',
  route: 'GET /admin/stores/{slug}',
  ...superUsers,
  input: z.object({ slug }),
  output: storeView,
  run: readStoreView,
});

export const updateStore = defineOperation({
  name: 'updateStore',
  summary: "Change a store's status or its canonical hostname, or make it a template",
  route: 'PATCH /admin/stores/{slug}',
  ...superUsers,
  input: z.object({
    slug,
    status: z.enum(storeStatuses).optional(),
    isTemplate: z.boolean().optional(),
    onMallHostname: z.boolean().optional().describe("Takes over the mall's bare hostname, from any store that has it"),
    canonicalHostname: anyHostname.optional().describe('Its subdomain, or one of its custom hostnames'),
  }),
  output: storeView,
  before: readStoreView,
  async run(context, { slug, status, isTemplate, onMallHostname, canonicalHostname }) {
    const { db } = context;
    const id = await lockStore(context, slug);
    if (canonicalHostname !== undefined) await makeCanonical(db, { id, slug }, canonicalHostname);
    if (status === 'deleted') await revokeKeysOf(db, id);
    if (onMallHostname) {
      const former = await db
        .update(stores)
        .set({ onMallHostname: false })
        .where(eq(stores.onMallHostname, true))
        .returning();
      for (const store of former.filter((other) => other.id !== id)) {
        context.invalidate(`settings:${store.id}`);
        await tellOfChange(context, store.slug);
      }
    }
    await db
      .update(stores)
      .set({ status: status ?? stores.status, isTemplate, onMallHostname })
      .where(eq(stores.id, id));
    return tellOfChange(context, slug);
  },
});

async function makeCanonical(db: Db, { id, slug }: { id: string; slug: string }, hostname: string): Promise<void> {
  await db.update(stores).set({ onMallHostname: false }).where(eq(stores.id, id));
  await db.update(hostnames).set({ isCanonical: false }).where(eq(hostnames.storeId, id));
  if (hostname === subdomainOf(slug)) return;
  const chosen = await db
    .update(hostnames)
    .set({ isCanonical: true })
    .where(and(eq(hostnames.storeId, id), eq(hostnames.hostname, hostname)))
    .returning();
  if (chosen.length === 0) throw invalidField('canonicalHostname', 'notOwnHostname');
}

export const addHostname = defineOperation({
  name: 'addHostname',
  summary: 'Give a store a custom hostname',
  route: 'POST /admin/stores/{slug}/hostnames',
  status: 201,
  ...superUsers,
  input: z.object({ slug, hostname: customHostname, isCanonical: z.boolean().default(false) }),
  output: storeView,
  before: readStoreView,
  async run(context, { slug, hostname, isCanonical }) {
    const { db } = context;
    const id = await lockStore(context, slug);
    if ((await db.$count(hostnames, eq(hostnames.storeId, id))) >= MOST_HOSTNAMES) {
      throw invalidField('hostname', 'tooMany', { maximum: MOST_HOSTNAMES });
    }
    const added = await db.insert(hostnames).values({ hostname, storeId: id }).onConflictDoNothing().returning();
    if (added.length === 0) throw new Problem('taken', { field: 'hostname', values: { value: hostname } });
    if (isCanonical) await makeCanonical(db, { id, slug }, hostname);
    return tellOfChange(context, slug);
  },
});

export const removeHostname = defineOperation({
  name: 'removeHostname',
  summary: 'Take a custom hostname away. If it was canonical, the subdomain is again.',
  route: 'DELETE /admin/stores/{slug}/hostnames/{hostname}',
  ...superUsers,
  input: z.object({ slug, hostname: anyHostname }),
  output: storeView,
  before: readStoreView,
  async run(context, { slug, hostname }) {
    const isOwn = and(eq(hostnames.storeId, await lockStore(context, slug)), eq(hostnames.hostname, hostname));
    found((await context.db.delete(hostnames).where(isOwn).returning())[0]);
    return tellOfChange(context, slug);
  },
});

export const checkHostname = defineOperation({
  name: 'checkHostname',
  summary: "Answer 200 for a hostname that the mall serves, and 404 for any other: what Caddy's on-demand TLS asks",
  route: 'GET /hostnames/check',
  scope: 'mall',
  hostname: 'any',
  access: 'public',
  input: z.object({ domain: anyHostname }),
  output: z.object({ domain: z.string() }),
  async run({ db }, { domain }) {
    const slug = slugIn(domain);
    const isStores = and(slug ? eq(stores.slug, slug) : hasCustomHostname(domain), isReachable);
    if (domain !== mallHostname() && (await db.$count(stores, isStores)) === 0) throw new Problem('not_found');
    return { domain };
  },
});
