import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { products } from '@/lib/engine/catalog/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { listQuery } from './browsing/list-query';
import { readList, usualSortOf } from './browsing/read-list';
import { selectProducts } from './browsing/selection';

export { productQuery } from './browsing/list-query';

export const listProducts = defineOperation({
  name: 'listProducts',
  summary: 'List, filter or search the products on sale',
  route: 'GET /products',
  access: 'public',
  input: listQuery,
  output: pageOf(shopProduct),
  async run(context, query) {
    const sort = query.sort ?? (await usualSortOf(context, query));
    return readList(context, query, await selectProducts(context, query), sort);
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
