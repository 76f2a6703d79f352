import { and, eq, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, contains, isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { flag, slug } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { readProductPage } from './product-pages';
import { isInCategory, lowestPrice, readProduct, readProducts } from './read-products';
import { listings, manufacturers, products, variants } from './schema';
import { productWithReach, withReach } from './sibling-listings';

export const listStaffProducts = defineOperation({
  name: 'listStaffProducts',
  summary: 'List the products that this store lists, drafts too',
  route: 'GET /admin/products',
  access: { panel: 'products', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['createdAt', 'name', 'price', 'stock']).default('createdAt'),
    published: flag.optional(),
    category: slug.optional(),
    slugs: z.string().max(65_000).optional().describe('Only these products, with commas between them'),
  }),
  output: pageOf(productWithReach),
  async run(
    context,
    { q, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', published, category, slugs, ...paging },
  ) {
    const name = columnInLanguage(products.name, context.language);
    const sortColumns = {
      createdAt: listings.createdAt,
      name: sql`lower(${name})`,
      price: lowestPrice,
      stock: sql`(select sum(stock) from variants where product_id = ${products.id})`,
    };
    const codes = sql`concat_ws(' ', ${variants.sku}, ${variants.barcode})`;
    const { items, total } = await readProductPage(
      context.db,
      {
        where: and(
          published === undefined ? undefined : eq(listings.published, published),
          category ? isInCategory(category) : undefined,
          slugs ? isAnyOf(products.slug, slugs.split(',')) : undefined,
          q
            ? or(
                contains(sql`concat_ws(' ', ${manufacturers.name}, ${name}, ${products.model}, ${products.slug})`, q),
                sql`${products.id} in (select product_id from variants where ${contains(codes, q)})`,
              )
            : undefined,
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
