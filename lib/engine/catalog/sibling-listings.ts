import { isDeepStrictEqual } from 'node:util';
import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { storeLabel } from '@/lib/platform/operations/fields';
import { versionOfProduct } from './edits/versions';
import { type StaffProduct, staffProduct } from './product-views';
import { readProduct } from './read-products';
import { variants } from './schema';
import { lockVariants } from './stock';

type SiblingListing = { slug: string; name: string; published: boolean };

/** By product, the other stores that list it. A product that none does is missing. */
export async function siblingListings(db: Db, productIds: string[]): Promise<Map<string, SiblingListing[]>> {
  const rows = await db.execute<{ id: string; stores: SiblingListing[] }>(sql`
    select product_id as id,
      json_agg(json_build_object('slug', slug, 'name', name, 'published', published) order by name) as stores
    from sibling_listings(${sql.param(productIds)}::uuid[]) group by product_id`);
  return new Map(rows.map(({ id, stores }) => [id, stores]));
}

type StoreLabel = z.output<typeof storeLabel>;

/** By product, the other stores that an edit reaches: those that list it, or a bundle that it is a part of. */
export async function siblingsReached(db: Db, productIds: string[]): Promise<Map<string, StoreLabel[]>> {
  const ids = sql`${sql.param(productIds)}::uuid[]`;
  const rows = await db.execute<{ id: string; stores: StoreLabel[] }>(sql`
    with sold (id, product_id) as (
      select id, id from unnest(${ids}) id
      union
      select part.product_id, bundle_parts.product_id from bundle_parts
        join variants part on part.id = bundle_parts.part_id where part.product_id = any(${ids})
    ), reached as (
      select distinct id, slug, name from sold join sibling_listings(array(select product_id from sold)) using (product_id)
    )
    select id, json_agg(json_build_object('slug', slug, 'name', name) order by name) as stores from reached group by id`);
  return new Map(rows.map(({ id, stores }) => [id, stores]));
}

export const productWithReach = staffProduct.extend({
  versionId: z.string().describe('Changes with every edit, and not with a sale'),
  alsoListedIn: z.array(storeLabel).describe('The stores that an edit of its shared fields reaches'),
});

export type ProductWithReach = z.output<typeof productWithReach>;

export async function withReach(db: Db, products: StaffProduct[]): Promise<ProductWithReach[]> {
  const siblings = await siblingsReached(
    db,
    products.map(({ id }) => id),
  );
  return products.map((product) => ({
    ...product,
    versionId: versionOfProduct(product),
    alsoListedIn: siblings.get(product.id) ?? [],
  }));
}

/** All but what is a store's own, so that a field added later counts as shared until it is named here. */
function sharedFieldsOf({ published: _published, categories: _categories, variants, ...shared }: StaffProduct): object {
  return { ...shared, variants: variants.map(({ price: _price, listPrice: _listPrice, ...variant }) => variant) };
}

/** Runs an edit, and refuses it if it reaches a sibling without the privilege. Sending a field unchanged reaches nobody. */
export async function guardingSharedFields(
  context: StoreContext,
  product: { id: string; slug: string },
  edit: () => Promise<StaffProduct>,
): Promise<StaffProduct> {
  const { db, actor, store } = context;
  if (holdsPrivilege(actor, 'editSharedProducts', store) || (await siblingsReached(db, [product.id])).size === 0)
    return edit();
  // Or a sale in between would look like an edit of the stock.
  await lockVariants(db, eq(variants.productId, product.id));
  const before = await readProduct(context, product.slug);
  const after = await edit();
  if (!isDeepStrictEqual(sharedFieldsOf(before), sharedFieldsOf(after)))
    requirePrivilege(actor, 'editSharedProducts', store);
  return after;
}
