import { count, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { storeUrl } from '@/lib/engine/tenancy/hostnames';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { defaultTheme, themeTokens } from '@/lib/engine/tenancy/theme';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation } from '@/lib/platform/operations/define';
import { inDirection, listInput, offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { readStores, storeView } from './store-view';

const hasSettings = eq(storeSettings.storeId, stores.id);
const sortColumns = { name: sql`lower(${storeSettings.name})`, createdAt: stores.createdAt };

export const listStores = defineOperation({
  name: 'listStores',
  summary: "List the mall's stores",
  route: 'GET /admin/stores',
  scope: 'mall',
  access: 'super-user',
  input: listInput.extend({ sort: z.enum(['name', 'createdAt']).default('name') }),
  output: pageOf(storeView),
  async run({ db }, { q, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', ...paging }) {
    const where = q ? contains(sql`${storeSettings.name} || ' ' || ${stores.slug}`, q) : undefined;
    const orderBy = [inDirection(sortColumns[sort], direction)];
    const [items, totals] = await Promise.all([
      readStores(db, { where, orderBy, limit: paging.limit, offset: offsetOf(paging) }),
      db.select({ total: count() }).from(stores).innerJoin(storeSettings, hasSettings).where(where),
    ]);
    return toPage(items, onlyRow(totals).total, paging);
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
        .select({ slug: stores.slug, settings: storeSettings })
        .from(stores)
        .innerJoin(storeSettings, hasSettings)
        .where(isOpen)
        .orderBy(stores.createdAt, stores.slug)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(stores, isOpen),
    ]);
    const items = rows.map(({ slug, settings: { name, tagline, bannerImage, theme } }) => ({
      slug,
      url: storeUrl(slug),
      name,
      tagline: inLanguage(tagline, language),
      bannerImage,
      theme: { ...defaultTheme, ...theme },
    }));
    return toPage(items, total, paging);
  },
});
