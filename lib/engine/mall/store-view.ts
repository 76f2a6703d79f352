import { domainToUnicode } from 'node:url';
import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { STORE_ADMINISTRATOR } from '@/lib/engine/access/schema';
import { storeUrlColumn, subdomainOf } from '@/lib/engine/tenancy/hostnames';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { visitDatabases } from '@/lib/platform/db/visit';
import { type MallContext, storeStatuses } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';

export const storeView = z.object({
  id,
  slug: z.string(),
  url: z.string(),
  name: z.string(),
  status: z.enum(storeStatuses),
  currency: z.string(),
  isTemplate: z.boolean(),
  ownDatabase: z.boolean(),
  isUp: z.boolean().describe('False while its own database does not answer. The next three are then null.'),
  country: z.string().nullable(),
  timeZone: z.string().nullable(),
  pricesIncludeTax: z.boolean().nullable(),
  onMallHostname: z.boolean(),
  hostnames: z.array(
    z.object({ hostname: z.string(), readable: z.string(), isCanonical: z.boolean(), isCustom: z.boolean() }),
  ),
  sharesCustomersWith: z.array(z.string()).describe('Slugs'),
  sharesProductsWith: z.array(z.string()).describe('Slugs'),
  siblingNames: z.record(z.string(), z.string()).describe('By slug'),
  administrators: z.array(z.string()).describe('Emails'),
  createdAt: instant,
});

export type StoreView = z.output<typeof storeView>;

const siblingsBy = (column: 'pool_id' | 'catalog_id'): SQL<Record<string, string>> => sql`(
  select coalesce(json_object_agg(slug, name order by slug), '{}') from stores sibling
  where sibling.${sql.raw(column)} = stores.${sql.raw(column)} and sibling.id <> stores.id)`;

const administrators = sql<string[]>`array(
  select email from role_assignments join staff on staff.id = staff_id
  where role_assignments.store_id = stores.id and role = ${STORE_ADMINISTRATOR} order by email)`;

const customHostnames = sql<{ hostname: string; isCanonical: boolean }[]>`(
  select coalesce(json_agg(json_build_object('hostname', hostname, 'isCanonical', is_canonical) order by hostname), '[]')
  from hostnames where store_id = stores.id)`;

/** By store. `db` serves those in the main database, so that a store which is being opened is among them. */
export async function readSettingsOf(
  db: Db,
  places: Pick<Scope, 'id' | 'database'>[],
): Promise<Map<string, typeof storeSettings.$inferSelect>> {
  const { rows } = await visitDatabases(places, (there, placesThere) =>
    (placesThere[0]?.database ? there : db)
      .select()
      .from(storeSettings)
      .where(
        isAnyOf(
          storeSettings.storeId,
          placesThere.map(({ id }) => id),
        ),
      ),
  );
  return new Map(rows.map((row) => [row.storeId, row]));
}

export async function readStores(
  db: Db,
  { where, orderBy = [], limit = 1, offset = 0 }: { where?: SQL; orderBy?: SQL[]; limit?: number; offset?: number },
): Promise<StoreView[]> {
  const rows = await db
    .select({
      store: stores,
      url: storeUrlColumn(),
      pool: siblingsBy('pool_id'),
      catalog: siblingsBy('catalog_id'),
      administrators,
      customHostnames,
    })
    .from(stores)
    .where(where)
    .orderBy(...orderBy, stores.slug)
    .limit(limit)
    .offset(offset);
  const settings = await readSettingsOf(
    db,
    rows.map(({ store }) => store),
  );

  return rows.map(({ store, url, pool, catalog, administrators, customHostnames: custom }) => {
    const { id, slug, name, status, currency, isTemplate, onMallHostname } = store;
    const { country = null, timeZone = null, pricesIncludeTax = null } = settings.get(id) ?? {};
    const subdomain = { hostname: subdomainOf(slug), isCanonical: !custom.some(({ isCanonical }) => isCanonical) };
    return {
      ...{
        id,
        slug,
        url,
        name,
        status,
        currency,
        isTemplate,
        ownDatabase: store.database !== null,
        isUp: settings.has(id),
      },
      ...{ country, timeZone, pricesIncludeTax, onMallHostname, administrators },
      hostnames: [subdomain, ...custom].map(({ hostname, isCanonical }, at) => ({
        hostname,
        readable: domainToUnicode(hostname),
        isCanonical: isCanonical && !onMallHostname,
        isCustom: at > 0,
      })),
      sharesCustomersWith: Object.keys(pool),
      sharesProductsWith: Object.keys(catalog),
      siblingNames: { ...pool, ...catalog },
      createdAt: store.createdAt.toISOString(),
    };
  });
}

export async function readStoreView({ db }: MallContext, { slug }: { slug: string }): Promise<StoreView> {
  return found((await readStores(db, { where: eq(stores.slug, slug) }))[0]);
}
