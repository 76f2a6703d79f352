import { z } from 'zod';
import { customValues } from '@/lib/engine/fields/values';
import { id, instant } from '@/lib/platform/operations/fields';
import { offer } from './prices/offers';
import { rating } from './reviews/ratings';
import { shippingKinds } from './schema';

const productBasics = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  description: z.string().describe('Sanitised HTML'),
  model: z.string().nullable(),
  manufacturer: z.string().nullable(),
  shipping: z.enum(shippingKinds),
  externalUrl: z.string().nullable().describe('Where it is bought, if not here'),
  buttonText: z.string().describe('Of the link to that address; may be empty'),
  customFields: customValues,
  categories: z.array(z.string()).describe('Slugs'),
  options: z.array(z.object({ name: z.string(), values: z.array(z.string()) })),
});

const variantBasics = z.object({
  id,
  sku: z.string().nullable(),
  barcode: z.string().nullable(),
  options: z.record(z.string(), z.string()),
  listPrice: z.int().nullable(),
});

export const staffProduct = productBasics.extend({
  published: z.boolean(),
  taxClass: z.string(),
  createdAt: instant,
  images: z.array(z.object({ key: z.string().nullable(), sourceUrl: z.string().nullable(), alt: z.string() })),
  variants: z.array(
    variantBasics.extend({
      price: z.int().nullable().describe('Null when this store has not priced the variant, and so does not sell it'),
      stock: z.int().nullable().describe('Null when not tracked'),
      isBundle: z.boolean().describe('It is made of other variants, and has no stock of its own'),
      reorderLevel: z.int().nullable().describe("Null for the store's"),
      weightGrams: z.int().nullable(),
      image: z.string().nullable().describe("One of the product's images: its key, or its sourceUrl if it has none"),
    }),
  ),
});

export const shopProduct = productBasics.extend({
  manufacturerSlug: z.string().nullable(),
  isGroup: z.boolean().describe("It only offers other products, and `variants` are its members'"),
  rating: rating.nullable().describe('Of its approved reviews'),
  images: z.array(z.object({ key: z.string(), url: z.string(), alt: z.string() })),
  variants: z.array(
    variantBasics.extend({
      ...offer.shape,
      inStock: z.boolean().describe('It can be bought'),
      onBackOrder: z.boolean().describe('It can be bought, and ships once it is back'),
      image: z.string().nullable().describe("The key of one of the product's images"),
    }),
  ),
});

export type StaffProduct = z.output<typeof staffProduct>;
export type ShopProduct = z.output<typeof shopProduct>;

/** Each option with the values that these variants use, in the variants' order. */
export function optionsOf(names: string[], variants: { options: Record<string, string> }[]): ShopProduct['options'] {
  return names.map((name) => ({
    name,
    values: [...new Set(variants.map((variant) => variant.options[name] ?? ''))].filter(Boolean),
  }));
}
