import { and, eq, not, sql } from 'drizzle-orm';
import { z } from 'zod';
import { beginSharedChange } from '@/lib/engine/catalog/guard-siblings';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { listings, products } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { refreshStatistics } from '@/lib/platform/db/statistics';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { invalidField, Problem } from '@/lib/platform/operations/problem';
import { byName, idsOfSlugs, type Label, label, labelIn, newTagNames, slugList, tagIdsByName } from './labels';
import { productTags, tags } from './schema';

const tagsOfProduct = z.object({ tags: z.array(label) });

async function listedIds(db: Db, slugs: string[]): Promise<string[]> {
  const rows = await db
    .select({ id: products.id })
    .from(products)
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(isAnyOf(products.slug, slugs));
  if (rows.length < new Set(slugs).size) throw new Problem('not_found');
  return rows.map(({ id }) => id);
}

async function readTagsOf({ db, language }: StoreContext, productIds: string[]): Promise<{ tags: Label[] }> {
  const rows = await db
    .select({ tag: tags })
    .from(productTags)
    .innerJoin(tags, eq(tags.id, productTags.tagId))
    .where(isAnyOf(productTags.productId, productIds));
  return { tags: rows.map(({ tag }) => labelIn(language, tag)).sort(byName(language)) };
}

/** Only a product whose tags do change can reach a sibling. */
async function changeTags(
  context: StoreContext,
  productIds: string[],
  added: string[],
  removed: string[] | 'others',
): Promise<void> {
  const { db } = context;
  const isRemoved = removed === 'others' ? not(isAnyOf(productTags.tagId, added)) : isAnyOf(productTags.tagId, removed);
  const lost = await db
    .delete(productTags)
    .where(and(isAnyOf(productTags.productId, productIds), isRemoved))
    .returning({ id: productTags.productId });
  const gained = await db.execute<{ id: string }>(sql`
    insert into product_tags (product_id, tag_id)
    select * from unnest(${sql.param(productIds)}::uuid[]) product, unnest(${sql.param(added)}::uuid[]) tag order by 1, 2
    on conflict do nothing returning product_id as id`);
  const changed = [...new Set([...lost, ...gained].map(({ id }) => id))];
  await beginSharedChange(context, sql`select unnest(${sql.param(changed)}::uuid[])`);
  await refreshStatistics(db, gained.length, { product_tags: ['catalog_id', 'product_id', 'tag_id'] });
}

export const getProductTags = defineOperation({
  name: 'getProductTags',
  summary: "Read a product's tags",
  route: 'GET /admin/products/{product}/tags',
  access: { panel: 'products', right: 'read' },
  input: z.object({ product: slug }),
  output: tagsOfProduct,
  run: async (context, { product }) => readTagsOf(context, await listedIds(context.db, [product])),
});

export const setProductTags = defineOperation({
  name: 'setProductTags',
  summary: "Replace a product's tags",
  route: 'PATCH /admin/products/{product}/tags',
  access: { panel: 'products', right: 'edit' },
  input: z.object({ product: slug, tags: slugList.describe('Slugs'), newTags: newTagNames.optional() }),
  output: tagsOfProduct,
  before: getProductTags.run,
  async run(context, { product, tags: slugs, newTags }) {
    const { id } = await lockListedProduct(context.db, product);
    const tagIds = [...(await idsOfSlugs(context.db, tags, slugs, 'tags')), ...(await tagIdsByName(context, newTags))];
    await changeTags(context, [id], tagIds, 'others');
    return readTagsOf(context, [id]);
  },
});

export const tagProducts = defineOperation({
  name: 'tagProducts',
  summary: 'Add tags to many products, or take tags off them. Their other tags stay.',
  route: 'POST /admin/product-tags',
  access: { panel: 'products', right: 'edit' },
  input: z.object({
    products: slugList.min(1),
    add: slugList.max(100).default([]),
    remove: slugList.default([]),
  }),
  output: z.object({ count: z.int().describe('Of the products named') }),
  async run(context, { products: slugs, add, remove }) {
    const { db } = context;
    if (add.length + remove.length === 0) throw invalidField('add', 'noTagChosen');
    if (add.some((tag) => remove.includes(tag))) throw invalidField('remove', 'addedAndRemoved');
    const ids = await listedIds(db, slugs);
    await changeTags(
      context,
      ids,
      await idsOfSlugs(db, tags, add, 'add'),
      await idsOfSlugs(db, tags, remove, 'remove'),
    );
    return { count: ids.length };
  },
});
