import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { storeUrlColumn } from '@/lib/engine/tenancy/hostnames';
import { stores } from '@/lib/engine/tenancy/schema';
import { themeFrom, themeTokens } from '@/lib/engine/tenancy/theme';
import { contains } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, storeStatuses } from '@/lib/platform/operations/define';
import { inDirection, listInput, offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { readSettingsOf, readStores, storeView } from './store-view';

const sortColumns = { name: sql`lower(${stores.name})`, createdAt: stores.createdAt };

export const listStores = defineOperation({
  name: 'listStores',
  summary: "List the mall's stores",
  route: 'GET /admin/stores',
  scope: 'mall',
  access: 'super-user',
  input: listInput.extend({
    sort: z.enum(['name', 'createdAt']).default('name'),
    status: z.enum(storeStatuses).optional(),
  }),
  output: pageOf(storeView),
  async run({ db }, { q, status, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', ...paging }) {
    const where = and(
      q ? contains(sql`${stores.name} || ' ' || ${stores.slug}`, q) : undefined,
      status && eq(stores.status, status),
    );
    const orderBy = [inDirection(sortColumns[sort], direction)];
    const [items, total] = await Promise.all([
      readStores(db, { where, orderBy, limit: paging.limit, offset: offsetOf(paging) }),
      db.$count(stores, where),
    ]);
    return toPage(items, total, paging);
  },
});

const openStore = z.object({
  slug: z.string(),
  url: z.string(),
  name: z.string(),
  tagline: z.string(),
  bannerImage: z.string().nullable(),
  theme: themeTokens,
});
export type OpenStore = z.output<typeof openStore>;

export const listOpenStores = defineOperation({
  name: 'listOpenStores',
  summary: 'List the stores that a shopper can visit, oldest first',
  route: 'GET /stores',
  scope: 'mall',
  access: 'public',
  input: pagingInput,
  output: pageOf(openStore),
  async run({ db, language }, paging) {
    const isOpen = eq(stores.status, 'active');
    const [rows, total] = await Promise.all([
      db
        .select({
          id: stores.id,
          database: stores.database,
          slug: stores.slug,
          name: stores.name,
          url: storeUrlColumn(),
        })
        .from(stores)
        .where(isOpen)
        .orderBy(stores.createdAt, stores.slug)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(stores, isOpen),
    ]);
    const settings = await readSettingsOf(db, rows);
    const items = rows.map(({ id, slug, name, url }) => ({
      slug,
      url,
      name,
      tagline: inLanguage(settings.get(id)?.tagline ?? {}, language),
      bannerImage: settings.get(id)?.bannerImage ?? null,
      theme: themeFrom(settings.get(id)?.theme),
    }));
    return toPage(items, total, paging);
  },
});
