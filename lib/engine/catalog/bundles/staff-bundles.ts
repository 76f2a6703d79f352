import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { sellableStock } from '@/lib/engine/catalog/availability';
import { listingPrices, listings, products, shippingKinds, variants } from '@/lib/engine/catalog/schema';
import { sumOf } from '@/lib/platform/money/amounts';
import { fromPercent, roundedProduct } from '@/lib/platform/money/fractions';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { amount, id, percentage, slug } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { bundleHolding } from './guard-parts';
import { nameWithOptions, partView } from './parts';
import { bundleParts } from './schema';
import { variantImage } from './variant-image';

export const namedBundle = z.object({
  product: slug.describe("The product's slug"),
  variantId: id.describe('The variant that is, or is to be, the bundle'),
});

const staffPart = partView.extend({
  variantId: id,
  slug: z.string().describe("The product's"),
  sku: z.string().nullable(),
  image: z.string().nullable(),
  published: z.boolean().nullable().describe('Null when this store does not list it'),
  price: z.int().nullable().describe('Its regular price in this store'),
  stock: z.int().nullable(),
  weightGrams: z.int().nullable(),
  shipping: z.enum(shippingKinds),
});

export const staffBundle = z.object({
  variantId: id,
  name: z.string(),
  parts: z.array(staffPart).describe('Empty for a variant that is no bundle'),
  available: z.int().nullable().describe('How many can be sold, or null for any number'),
  partsPrice: z.int().nullable().describe('Null unless every part has a price in this store'),
  partsWeightGrams: z.int().nullable().describe('Null unless every part that ships has a weight'),
  partOf: z.string().nullable().describe('The name of a bundle that it is a part of, which keeps it from being one'),
});

export type StaffBundle = z.output<typeof staffBundle>;

function totalOf(parts: StaffBundle['parts'], figure: 'price' | 'weightGrams'): number | null {
  if (parts.length === 0 || parts.some((part) => part[figure] === null)) return null;
  return sumOf(parts.map((part) => (part[figure] ?? 0) * part.quantity));
}

export async function readBundle(
  context: StoreContext,
  { product, variantId }: z.output<typeof namedBundle>,
): Promise<StaffBundle> {
  const { db, language } = context;
  const [bundle] = await db
    .select({ name: products.name, optionValues: variants.optionValues, available: sellableStock })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(and(eq(products.slug, product), eq(variants.id, variantId)));
  const { name, optionValues, available } = found(bundle);
  const rows = await db
    .select({
      variantId: variants.id,
      slug: products.slug,
      name: products.name,
      optionValues: variants.optionValues,
      quantity: bundleParts.quantity,
      sku: variants.sku,
      image: variantImage,
      published: listings.published,
      price: listingPrices.price,
      stock: variants.stock,
      weightGrams: variants.weightGrams,
      shipping: products.shipping,
    })
    .from(bundleParts)
    .innerJoin(variants, eq(variants.id, bundleParts.partId))
    .innerJoin(products, eq(products.id, variants.productId))
    .leftJoin(listings, eq(listings.productId, products.id))
    .leftJoin(listingPrices, eq(listingPrices.variantId, variants.id))
    .where(eq(bundleParts.bundleId, variantId))
    .orderBy(bundleParts.position);
  const parts = rows.map(({ optionValues, ...row }) => ({
    ...row,
    name: nameWithOptions(row.name, optionValues, language),
  }));
  const shipped = parts.filter(({ shipping }) => shipping !== 'none');
  return {
    variantId,
    name: nameWithOptions(name, optionValues, language),
    parts,
    available,
    partsPrice: totalOf(parts, 'price'),
    partsWeightGrams: totalOf(shipped, 'weightGrams'),
    partOf: (await bundleHolding(context, [variantId])) ?? null,
  };
}

export const getBundle = defineOperation({
  name: 'getBundle',
  summary: "Read a variant's parts, with their stock and what they cost and weigh together",
  route: 'GET /admin/products/{product}/bundles/{variantId}',
  access: { panel: 'products', right: 'read' },
  input: namedBundle,
  output: staffBundle,
  run: readBundle,
});

export const proposeBundlePrice = defineOperation({
  name: 'proposeBundlePrice',
  summary: "Work out a bundle's price: that of its parts, less an amount or a percentage. It changes nothing.",
  route: 'GET /admin/products/{product}/bundles/{variantId}/price',
  access: { panel: 'products', right: 'read' },
  audit: 'never',
  input: namedBundle.extend({
    lessAmount: z.coerce.number<number | string>().pipe(amount).optional(),
    lessPercent: percentage.optional(),
  }),
  output: z.object({ price: z.int() }),
  async run(context, { lessAmount, lessPercent, ...bundle }) {
    if (lessAmount !== undefined && lessPercent !== undefined) throw invalidField('lessPercent', 'amountAndPercent');
    if (Number(lessPercent) > 100) throw invalidField('lessPercent', 'atMost', { maximum: 100 });
    const { partsPrice } = await readBundle(context, bundle);
    if (partsPrice === null) throw wrongState('partsUnpriced');
    const less = lessPercent === undefined ? (lessAmount ?? 0) : roundedProduct(partsPrice, fromPercent(lessPercent));
    if (less > partsPrice) throw invalidField('lessAmount', 'moreThanParts');
    return { price: partsPrice - less };
  },
});
