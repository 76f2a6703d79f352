import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { listingPrices, listings, products } from '@/lib/engine/catalog/schema';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { requireCoupon } from './certificate-promotions';
import { giftKinds, giftTies } from './schema';
import { type GiftTie, giftTie, tieJson } from './ties';

const namedProduct = z.object({ product: slug });

const productTies = z.object({
  gift: giftTie.nullable().describe('What every variant without a tie of its own is sold as'),
  variants: z
    .array(giftTie.extend({ variantId: id }))
    .max(2000)
    .default([]),
});

export type ProductTies = z.output<typeof productTies>;

async function readTies({ db }: StoreContext, { product }: z.output<typeof namedProduct>): Promise<ProductTies> {
  const rows = await db
    .select({ tie: giftTies })
    .from(products)
    .innerJoin(listings, eq(listings.productId, products.id))
    .leftJoin(giftTies, eq(giftTies.productId, products.id))
    .where(eq(products.slug, product))
    .orderBy(giftTies.variantId);
  found(rows[0]);
  const ties = rows.flatMap(({ tie }) => tie ?? []);
  const whole = ties.find(({ variantId }) => !variantId);
  return {
    gift: whole ? { kind: whole.kind, promotionId: whole.promotionId } : null,
    variants: ties.flatMap(({ variantId, kind, promotionId }) => (variantId ? { variantId, kind, promotionId } : [])),
  };
}

export const getProductGift = defineOperation({
  name: 'getProductGift',
  summary: 'Read whether this store sells a product, or its variants, as gift cards or certificates',
  route: 'GET /admin/products/{product}/gift',
  access: { panel: 'gifts', right: 'read' },
  input: namedProduct,
  output: productTies,
  run: readTies,
});

async function checkedTie(context: StoreContext, { kind, promotionId }: GiftTie, field: string): Promise<GiftTie> {
  if (kind === 'card') return { kind, promotionId: null };
  if (!promotionId) throw invalidField(`${field}.promotionId`, 'required');
  await requireCoupon(context, promotionId, `${field}.promotionId`);
  return { kind, promotionId };
}

export const setProductGift = defineOperation({
  name: 'setProductGift',
  summary:
    'Sell a product, or its variants, as gift cards or as certificates for a promotion, which then needs a coupon',
  route: 'PATCH /admin/products/{product}/gift',
  access: { panel: 'gifts', right: 'edit' },
  input: namedProduct.extend(productTies.shape),
  output: productTies,
  before: readTies,
  async run(context, { product, gift, variants }) {
    const { db, store } = context;
    const { id: productId } = await lockListedProduct(db, product);
    const sold = await db.select().from(listingPrices).where(eq(listingPrices.productId, productId));
    const untied = new Set(sold.map(({ variantId }) => variantId));
    const rows: (typeof giftTies.$inferInsert)[] = gift
      ? [{ productId, ...(await checkedTie(context, gift, 'gift')) }]
      : [];
    for (const [at, { variantId, ...tie }] of variants.entries()) {
      if (!untied.delete(variantId)) throw invalidField(`variants.${at}.variantId`, 'giftVariant');
      rows.push({ productId, variantId, ...(await checkedTie(context, tie, `variants.${at}`)) });
    }
    await db.delete(giftTies).where(eq(giftTies.productId, productId));
    if (rows.length > 0) await db.insert(giftTies).values(rows);
    context.invalidate(`store:${store.id}`);
    return readTies(context, { product });
  },
});

const selectTiesOnSale = compiled((db, { slug }: Given<{ slug: string }>) =>
  db
    .select({ tie: tieJson })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .leftJoin(listingPrices, eq(listingPrices.productId, listings.productId))
    .where(and(eq(products.slug, slug), isOnSale)),
);

export const getGiftKinds = defineOperation({
  name: 'getGiftKinds',
  summary: "Read which kinds of gift a product's variants are. Empty for any other product.",
  route: 'GET /products/{slug}/gift',
  access: 'public',
  input: z.object({ slug }),
  output: z.object({ kinds: z.array(z.enum(giftKinds)) }),
  async run({ db }, { slug }) {
    const rows = await selectTiesOnSale(db, { slug });
    found(rows[0]);
    return { kinds: giftKinds.filter((kind) => rows.some(({ tie }) => tie?.kind === kind)) };
  },
});
