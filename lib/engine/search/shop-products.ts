import { and, asc, desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { shopProduct, toShopProduct } from '@/lib/engine/catalog/product-views';
import {
  isInCategory,
  isOnSale,
  isOnShelf,
  lowestPrice,
  readProduct,
  readProductPage,
} from '@/lib/engine/catalog/read-products';
import { categories, listings, products } from '@/lib/engine/catalog/schema';
import { columnInLanguage } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { Problem } from '@/lib/platform/operations/problem';
import { type ProductSort, productSorts } from './product-sorts';
import { textMatch } from './text-match';

const orderings: Record<ProductSort, (language: string) => SQL> = {
  newest: () => desc(listings.createdAt),
  name: (language) => asc(sql`lower(unaccent(${columnInLanguage(products.name, language)}))`),
  'price-asc': () => asc(lowestPrice),
  'price-desc': () => desc(lowestPrice),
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
    const search = q ? textMatch(q) : undefined;
    const { items, total } = await readProductPage(context, {
      where: and(isOnShelf, search?.matches, category ? isInCategory(category) : undefined),
      orderBy: [search && !sort ? desc(search.rank) : orderings[sort ?? 'newest'](context.language)],
      limit: paging.limit,
      offset: offsetOf(paging),
    });
    if (category && total === 0 && (await context.db.$count(categories, eq(categories.slug, category))) === 0) {
      throw new Problem('not_found', { field: 'category' });
    }
    return toPage(
      items.map((product) => toShopProduct(product, context.store.allowsBackOrders)),
      total,
      paging,
    );
  },
});

export const getProduct = defineOperation({
  name: 'getProduct',
  summary: 'Read a product on sale',
  route: 'GET /products/{slug}',
  access: 'public',
  input: z.object({ slug }),
  output: shopProduct,
  run: async (context, { slug }) =>
    toShopProduct(await readProduct(context, slug, isOnSale), context.store.allowsBackOrders),
});
