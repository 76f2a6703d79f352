import { z } from 'zod';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProduct } from '@/lib/engine/catalog/read-shop-products';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import { listQuery } from './browsing/list-query';
import { readList } from './browsing/read-list';
import { matchText } from './text/match-text';

export { productQuery } from './browsing/list-query';

export const listProducts = defineOperation({
  name: 'listProducts',
  summary: 'List, filter or search the products on sale',
  route: 'GET /products',
  access: 'public',
  input: listQuery,
  output: pageOf(shopProduct),
  run: async (context, query) => readList(context, query, query.q ? await matchText(context, query.q) : undefined),
});

export const getProduct = defineOperation({
  name: 'getProduct',
  summary: 'Read a product on sale',
  route: 'GET /products/{slug}',
  access: 'public',
  input: z.object({ slug }),
  output: shopProduct,
  run: (context, { slug }) => readShopProduct(context, slug),
});
