import { and, asc, desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOnShelf } from '@/lib/engine/catalog/availability';
import { lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { readProductPage } from '@/lib/engine/catalog/product-pages';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { isInCategory } from '@/lib/engine/catalog/read-products';
import { readShopProducts, type Shopper } from '@/lib/engine/catalog/read-shop-products';
import { categories, listings, products } from '@/lib/engine/catalog/schema';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import { type ProductSort, productSorts } from './product-sorts';
import { matchText } from './text/match-text';

const orderings: Record<ProductSort, (shopper: Shopper) => SQL> = {
  newest: () => desc(listings.createdAt),
  name: ({ language }) => asc(sql`lower(unaccent(${columnInLanguage(products.name, language)}))`),
  'price-asc': (shopper) => asc(lowestOffer(shopper)),
  'price-desc': (shopper) => desc(lowestOffer(shopper)),
};

export const productQuery = pagingInput.extend({
  q: text(200).optional(),
  category: z
    .union([z.literal(''), slug])
    .optional()
    .describe('A slug; takes in the categories below it'),
  sort: z.enum(productSorts).optional().describe('Unless given: the best match first, or without `q` the newest'),
});

export const listProducts = defineOperation({
  name: 'listProducts',
  summary: 'List or search the products on sale',
  route: 'GET /products',
  access: 'public',
  input: productQuery,
  output: pageOf(shopProduct),
  async run(context, { q, category, sort, ...paging }) {
    const search = q ? await matchText(context, q) : undefined;
    const { items, total } = await readProductPage(
      context.db,
      {
        where: and(isOnShelf, search?.matches, category ? isInCategory(category) : undefined),
        orderBy: [search && !sort ? desc(search.rank) : orderings[sort ?? 'newest'](context)],
        limit: paging.limit,
        offset: offsetOf(paging),
      },
      (where) => readShopProducts(context, where),
    );
    if (category && total === 0 && (await context.db.$count(categories, eq(categories.slug, category))) === 0) {
      throw new Problem('not_found', { field: 'category' });
    }
    return toPage(items, total, paging);
  },
});

export const getProduct = defineOperation({
  name: 'getProduct',
  summary: 'Read a product on sale',
  route: 'GET /products/{slug}',
  access: 'public',
  input: z.object({ slug }),
  output: shopProduct,
  run: async (context, { slug }) => found((await readShopProducts(context, eq(products.slug, slug)))[0]),
});
