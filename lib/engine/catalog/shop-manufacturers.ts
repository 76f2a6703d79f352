import { and, count, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { isOnSale, isOnShelf } from './availability';
import { type ManufacturerView, manufacturerView, toManufacturerView } from './manufacturers';
import { withoutJoining } from './product-pages';
import { listings, manufacturers, products } from './schema';

async function readMakersOf({ db, language }: StoreContext, where: SQL | undefined): Promise<ManufacturerView[]> {
  const rows = await db
    .select({ row: manufacturers, count: count() })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .innerJoin(manufacturers, eq(manufacturers.id, products.manufacturerId))
    .where(where)
    .groupBy(manufacturers.catalogId, manufacturers.id);
  const { compare } = new Intl.Collator(language, { numeric: true });
  return rows
    .map(({ row, count }) => toManufacturerView(row, count, language))
    .sort((a, b) => compare(a.name, b.name) || compare(a.slug, b.slug));
}

export const listShopManufacturers = defineOperation({
  name: 'listShopManufacturers',
  summary: 'Read all manufacturers of the products that this store shows, by name',
  route: 'GET /manufacturers',
  access: 'public',
  input: z.object({}),
  output: pageOf(manufacturerView),
  async run(context) {
    const items = await readMakersOf(context, withoutJoining(isOnShelf));
    return { items, total: items.length, nextCursor: null };
  },
});

export const getShopManufacturer = defineOperation({
  name: 'getShopManufacturer',
  summary: 'Read a manufacturer of a product on sale',
  route: 'GET /manufacturers/{slug}',
  access: 'public',
  input: z.object({ slug }),
  output: manufacturerView,
  // A sold-out product keeps its page, so the page that it links to stays as well.
  run: async (context, { slug }) =>
    found((await readMakersOf(context, and(withoutJoining(isOnSale), eq(manufacturers.slug, slug))))[0]),
});
