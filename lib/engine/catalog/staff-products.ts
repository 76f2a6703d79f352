import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { matchesFilter, productFilter } from './product-filter';
import { readProductPage } from './product-pages';
import { lowestPrice, readProduct, readProducts } from './read-products';
import { listings, products } from './schema';
import { productWithReach, withReach } from './sibling-listings';

export const listStaffProducts = defineOperation({
  name: 'listStaffProducts',
  summary: 'List the products that this store lists, drafts too',
  route: 'GET /admin/products',
  access: { panel: 'products', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['createdAt', 'name', 'price', 'stock']).default('createdAt'),
    ...productFilter.shape,
    id: id.optional(),
    slugs: z.string().max(65_000).optional().describe('Only these products, with commas between them'),
  }),
  output: pageOf(productWithReach),
  async run(
    context,
    { q, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', published, category, slugs, id, ...paging },
  ) {
    const name = columnInLanguage(products.name, context.language);
    const sortColumns = {
      createdAt: listings.createdAt,
      name: sql`lower(${name})`,
      price: lowestPrice,
      stock: sql`(select sum(stock) from variants where product_id = ${products.id})`,
    };
    const { items, total } = await readProductPage(
      context.db,
      {
        where: and(
          matchesFilter({ q, published, category }, context.language),
          slugs ? isAnyOf(products.slug, slugs.split(',')) : undefined,
          id ? eq(products.id, id) : undefined,
        ),
        orderBy: [inDirection(sortColumns[sort], direction)],
        limit: paging.limit,
        offset: offsetOf(paging),
      },
      (where) => readProducts(context, where),
    );
    return toPage(await withReach(context.db, items), total, paging);
  },
});

export const getStaffProduct = defineOperation({
  name: 'getStaffProduct',
  summary: 'Read a product that this store lists, published or not',
  route: 'GET /admin/products/{product}',
  access: { panel: 'products', right: 'read' },
  input: z.object({ product: slug }),
  output: productWithReach,
  run: async (context, { product }) => onlyRow(await withReach(context.db, [await readProduct(context, product)])),
});
