import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains, isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, slug, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { manufacturers, products } from './schema';

export const manufacturerView = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  description: z.string().describe('Plain text'),
  logo: z.string().nullable().describe("A picture's key"),
  website: z.string().nullable(),
  productCount: z.int(),
});
export type ManufacturerView = z.output<typeof manufacturerView>;

export function toManufacturerView(
  { id, slug, name, description, logo, website }: typeof manufacturers.$inferSelect,
  productCount: number,
  language: string,
): ManufacturerView {
  return { id, slug, name, description: inLanguage(description, language), logo, website, productCount };
}

/** Creates those that do not exist yet. */
export async function manufacturerIdsByName(db: Db, names: string[]): Promise<Map<string, string>> {
  const rows = await db
    .select({ id: manufacturers.id, name: manufacturers.name })
    .from(manufacturers)
    .where(isAnyOf(manufacturers.name, names));
  const ids = new Map(rows.map(({ name, id }) => [name, id]));
  const missing = [...new Set(names)].filter((name) => !ids.has(name)).sort();
  if (missing.length === 0) return ids;

  const taken = (await db.select({ slug: manufacturers.slug }).from(manufacturers)).map((row) => row.slug);
  const slugs = missing.map((name) => {
    const free = freeCode(slugFrom(name) || 'manufacturer', taken);
    taken.push(free);
    return free;
  });
  // Where another write has just taken the name or the slug, the next round sees its row.
  await db.execute(sql`
    insert into manufacturers (name, slug) select * from unnest(${sql.param(missing)}::text[], ${sql.param(slugs)}::text[])
    on conflict do nothing`);
  return manufacturerIdsByName(db, names);
}

async function readManufacturers(
  { db, language }: StoreContext,
  where: SQL | undefined,
  limit = 1,
  offset = 0,
): Promise<ManufacturerView[]> {
  const rows = await db
    .select({ row: manufacturers, count: db.$count(products, eq(products.manufacturerId, manufacturers.id)) })
    .from(manufacturers)
    .where(where)
    .orderBy(sql`lower(unaccent(${manufacturers.name}))`, manufacturers.name)
    .limit(limit)
    .offset(offset);
  return rows.map(({ row, count }) => toManufacturerView(row, count, language));
}

export async function readManufacturer(context: StoreContext, slug: string): Promise<ManufacturerView> {
  return found((await readManufacturers(context, eq(manufacturers.slug, slug)))[0]);
}

export const listManufacturers = defineOperation({
  name: 'listManufacturers',
  summary: "List the catalogue's manufacturers, with how many of its products each makes",
  route: 'GET /admin/manufacturers',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(manufacturerView),
  async run(context, { q, ...paging }) {
    const where = q ? contains(manufacturers.name, q) : undefined;
    const [items, total] = await Promise.all([
      readManufacturers(context, where, paging.limit, offsetOf(paging)),
      context.db.$count(manufacturers, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getManufacturer = defineOperation({
  name: 'getManufacturer',
  summary: 'Read a manufacturer',
  route: 'GET /admin/manufacturers/{manufacturer}',
  access: { panel: 'products', right: 'read' },
  input: z.object({ manufacturer: slug }),
  output: manufacturerView,
  run: (context, { manufacturer }) => readManufacturer(context, manufacturer),
});
