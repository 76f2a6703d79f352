import { and, desc, eq, not, notInArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isCartOf } from '@/lib/engine/cart/cart-rows';
import { cartLines, carts } from '@/lib/engine/cart/schema';
import { isOnShelf } from '@/lib/engine/catalog/availability';
import { productOnSaleWith } from '@/lib/engine/catalog/product-on-sale';
import { type ShopProduct, shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { isDependent, needs, needsJson } from '@/lib/engine/catalog/relations/needs';
import { productRelations, type RelationKind, relationKinds } from '@/lib/engine/catalog/relations/schema';
import { productPairs } from '@/lib/engine/catalog/sales/schema';
import { unitsSold } from '@/lib/engine/catalog/sales/units-sold';
import { listingPrices, listings, products } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';

const ONE_SHELF = 4;
/** Of a cart's first lines, which is more than enough to fill a shelf. */
const MOST_CANDIDATES = 24;

const shelf = z.array(shopProduct);

const relatedProducts = z.object({
  needs: needs.nullable().describe('Null for a product that is sold by itself'),
  members: shelf,
  dependents: shelf,
  accessories: shelf,
  upSells: shelf,
  crossSells: shelf,
  alsoBought: shelf.describe("From this store's orders, the most frequent first"),
});
export type RelatedProducts = z.output<typeof relatedProducts>;

/** Reads the products of all shelves at once. Each is handed out once, to the first shelf that asks. */
async function shelver(
  context: StoreContext,
  rows: { id: string }[],
): Promise<(rows: { id: string }[]) => ShopProduct[]> {
  const ids = rows.map(({ id }) => id);
  const read =
    ids.length > 0 ? await readShopProducts(context, sql`${isAnyOf(products.id, ids)} and ${isOnShelf}`) : [];
  const left = new Map(read.map((product) => [product.id, product]));
  return (wanted) =>
    wanted.flatMap(({ id }) => {
      const product = left.get(id);
      left.delete(id);
      return product ?? [];
    });
}

const productWithRelations = productOnSaleWith(
  (language) => sql<{ needs: RelatedProducts['needs']; hasChosen: boolean; hasBought: boolean }>`json_build_object(
    'needs', ${needsJson(language)},
    'hasChosen', exists (select from product_relations where product_id = products.id),
    'hasBought', exists (select from product_pairs where product_id = products.id))`,
);

export const getRelatedProducts = defineOperation({
  name: 'getRelatedProducts',
  summary: 'Read what is offered with a product, and what its buyers also bought. No product is in two lists.',
  route: 'GET /products/{slug}/related',
  access: 'public',
  input: z.object({ slug }),
  output: relatedProducts,
  async run(context, { slug }) {
    const { db, language } = context;
    const { id, fact } = await productWithRelations(db, slug, language);
    const isOfProduct = eq(productRelations.productId, id);
    const [chosen, bought] = await Promise.all([
      !fact.hasChosen
        ? []
        : db
            .select({ id: productRelations.relatedId, kind: productRelations.kind })
            .from(productRelations)
            .where(isOfProduct)
            .orderBy(productRelations.position),
      !fact.hasBought
        ? []
        : db
            .select({ id: productPairs.otherId })
            .from(productPairs)
            .innerJoin(listings, eq(listings.productId, productPairs.otherId))
            .where(
              and(
                eq(productPairs.productId, id),
                notInArray(
                  productPairs.otherId,
                  db.select({ id: productRelations.relatedId }).from(productRelations).where(isOfProduct),
                ),
                isOnShelf,
                not(isDependent),
              ),
            )
            .orderBy(desc(productPairs.orders), desc(unitsSold), productPairs.otherId)
            .limit(ONE_SHELF),
    ]);
    const take = await shelver(context, [...chosen, ...bought]);
    const shelves = relationKinds.map((kind) => [kind, take(chosen.filter((row) => row.kind === kind))]);
    return {
      needs: fact.needs,
      ...(Object.fromEntries(shelves) as Record<RelationKind, ShopProduct[]>),
      alsoBought: take(bought),
    };
  },
});

export const getCartSuggestions = defineOperation({
  name: 'getCartSuggestions',
  summary: "Read the dependent products and cross-sells of a cart's products that it lacks and that can be bought",
  route: 'GET /carts/{id}/suggestions',
  access: 'public',
  input: z.object({ id }),
  output: z.object({ dependents: shelf, crossSells: shelf }),
  async run(context, { id }) {
    const { db, actor } = context;
    const held = db
      .select({ id: listingPrices.productId })
      .from(cartLines)
      .innerJoin(listingPrices, eq(listingPrices.variantId, cartLines.variantId))
      .where(eq(cartLines.cartId, id));
    const [[cart], offered] = await Promise.all([
      db.select({ id: carts.id }).from(carts).where(isCartOf(actor, id)),
      db
        .select({ id: productRelations.relatedId, kind: productRelations.kind })
        .from(cartLines)
        .innerJoin(listingPrices, eq(listingPrices.variantId, cartLines.variantId))
        .innerJoin(productRelations, eq(productRelations.productId, listingPrices.productId))
        .where(
          and(
            eq(cartLines.cartId, id),
            isAnyOf(productRelations.kind, ['dependents', 'crossSells']),
            notInArray(productRelations.relatedId, held),
          ),
        )
        .orderBy(productRelations.position, desc(cartLines.sequence))
        .limit(MOST_CANDIDATES),
    ]);
    found(cart);
    const take = await shelver(context, offered);
    const buyable = (wanted: RelationKind): ShopProduct[] =>
      take(offered.filter(({ kind }) => kind === wanted))
        .filter(({ variants, externalUrl }) => !externalUrl && variants.some(({ inStock }) => inStock))
        .slice(0, ONE_SHELF);
    return { dependents: buyable('dependents'), crossSells: buyable('crossSells') };
  },
});
