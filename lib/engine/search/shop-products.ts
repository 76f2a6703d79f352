import { z } from 'zod';
import { countProducts } from '@/lib/engine/catalog/product-pages';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProduct } from '@/lib/engine/catalog/read-shop-products';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import { listQuery } from './browsing/list-query';
import { readListItems, toListPage, usualSortOf } from './browsing/read-list';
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
    const selection = await selectProducts(context, query);
    const [items, total] = await Promise.all([
      readListItems(context, query, selection, sort),
      countProducts(context.db, selection.where),
    ]);
    return toListPage(context, query, items, total);
  },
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
