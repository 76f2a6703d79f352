import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { STORE_ADMINISTRATOR } from '@/lib/engine/access/schema';
import { storeUrl } from '@/lib/engine/tenancy/hostnames';
import { storeSettings, storeStatuses, stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import { id, instant } from '@/lib/platform/operations/fields';

export const storeView = z.object({
  id,
  slug: z.string(),
  url: z.string(),
  name: z.string(),
  status: z.enum(storeStatuses),
  currency: z.string(),
  country: z.string(),
  timeZone: z.string(),
  pricesIncludeTax: z.boolean(),
  sharesCustomersWith: z.array(z.string()).describe('Slugs'),
  sharesProductsWith: z.array(z.string()).describe('Slugs'),
  administrators: z.array(z.string()).describe('Emails'),
  createdAt: instant,
});
export type StoreView = z.output<typeof storeView>;

const siblingsBy = (column: 'pool_id' | 'catalog_id'): SQL<string[]> => sql`array(
  select slug from stores sibling
  where sibling.${sql.raw(column)} = stores.${sql.raw(column)} and sibling.id <> stores.id order by slug)`;

const administrators = sql<string[]>`array(
  select email from role_assignments join staff on staff.id = staff_id
  where role_assignments.store_id = stores.id and role = ${STORE_ADMINISTRATOR} order by email)`;

export async function readStores(
  db: Db,
  { where, orderBy = [], limit = 1, offset = 0 }: { where?: SQL; orderBy?: SQL[]; limit?: number; offset?: number },
): Promise<StoreView[]> {
  const rows = await db
    .select({
      id: stores.id,
      slug: stores.slug,
      name: storeSettings.name,
      status: stores.status,
      currency: storeSettings.currency,
      country: storeSettings.country,
      timeZone: storeSettings.timeZone,
      pricesIncludeTax: storeSettings.pricesIncludeTax,
      sharesCustomersWith: siblingsBy('pool_id'),
      sharesProductsWith: siblingsBy('catalog_id'),
      administrators,
      createdAt: stores.createdAt,
    })
    .from(stores)
    .innerJoin(storeSettings, eq(storeSettings.storeId, stores.id))
    .where(where)
    .orderBy(...orderBy, stores.slug)
    .limit(limit)
    .offset(offset);
  return rows.map((row) => ({ ...row, url: storeUrl(row.slug), createdAt: row.createdAt.toISOString() }));
}
