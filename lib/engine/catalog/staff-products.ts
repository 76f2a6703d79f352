import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { keptTotal, type PageOfIds, pageOfIds } from './lists/list-pages';
import { createdAtFact, type Fact, keptOrElse, nameFact, readFromList } from './lists/list-rows';
import { productFilter, textFact } from './product-filter';
import { readInOrder } from './product-pages';
import { lowestPrice, readProduct, readProducts } from './read-products';
import { listings, products } from './schema';
import { productWithReach, withReach } from './sibling-listings';

/** Which rows, and their number in `list_counts`. */
const byStatus = {
  any: [undefined, sql`listed`],
  true: [sql`listings.published`, sql`published`],
  false: [sql`not listings.published`, sql`listed - published`],
} as const;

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
    const sorts: Record<typeof sort, Fact> = {
      createdAt: createdAtFact,
      name: nameFact(context.language),
      price: keptOrElse(sql`listings.price`, lowestPrice),
      stock: { plain: sql`(select sum(stock) from variants where product_id = listings.product_id)` },
    };
    const [isWanted, counted] = byStatus[`${published ?? 'any'}`];
    const { ids, total } = await readFromList<PageOfIds>(context, (rows) => {
      const narrowing = and(
        q ? rows.value(textFact(q, context.language)) : undefined,
        slugs
          ? sql`product_id = any(array(select id from products where ${isAnyOf(products.slug, slugs.split(','))}))`
          : undefined,
        id ? eq(listings.productId, id) : undefined,
      );
      const page = {
        from: rows.of(category),
        where: and(isWanted, narrowing) ?? sql`true`,
        order: { by: sorts[sort], direction },
        limit: paging.limit,
        offset: offsetOf(paging),
      };
      return pageOfIds(rows, page, rows.isKept && !narrowing ? keptTotal(counted, category) : undefined);
    });
    const items = await readInOrder(ids, (where) => readProducts(context, where));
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
