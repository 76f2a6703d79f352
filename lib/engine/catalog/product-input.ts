import { z } from 'zod';
import { customChanges } from '@/lib/engine/fields/values';
import { imageKey } from '@/lib/platform/files/images';
import { amount, id, requiredText, slug, text } from '@/lib/platform/operations/fields';
import { shippingKinds } from './schema';

export const productLimits = {
  name: 255,
  description: 200_000,
  /** SKU, barcode, model, manufacturer, and an option's name or value. */
  label: 255,
  options: 5,
  variants: 2048,
  images: 250,
  categories: 100,
  address: 2000,
  alt: 500,
  buttonText: 100,
  count: 1_000_000_000,
};

const optionalLabel = text(productLimits.label)
  .transform((label) => label || null)
  .nullable();
const count = z.int().min(0).max(productLimits.count).nullable();

const variantFields = z
  .object({
    sku: optionalLabel,
    barcode: optionalLabel,
    options: z.record(requiredText(productLimits.label), requiredText(productLimits.label)),
    price: amount,
    listPrice: amount.nullable(),
    stock: count,
    reorderLevel: count.describe("Null for the store's"),
    weightGrams: count,
    image: requiredText(productLimits.address)
      .nullable()
      .describe("The key or the sourceUrl of one of the product's images"),
  })
  .partial();

/** With an `id` it changes that variant. Without one it adds a variant, and needs a `price`. */
export const variantChange = variantFields.extend({
  id: id.optional(),
  stockWas: z.int().optional().describe('The stock that was read before this edit. What has moved since then is kept.'),
});
export const newVariant = variantFields.extend({ price: amount });

const WEB_ADDRESS = /^https?:\/\/\P{Cc}+$/iu;
const FILE_NAME = /^[^:\p{Cc}]+\.[a-z\d]{3,4}$/iu;

/** Importers keep to this too, so that an imported product can be saved unchanged. */
export function isPictureSource(source: string): boolean {
  if (source.length > productLimits.address) return false;
  return WEB_ADDRESS.test(source) ? URL.canParse(source) : FILE_NAME.test(source);
}

const image = z
  .object({
    key: imageKey.nullish(),
    sourceUrl: z
      .string()
      .max(productLimits.address)
      .refine(isPictureSource, 'webAddress')
      .nullish()
      .describe("An address to fetch it from, or the name of a file in an import's zip"),
    alt: text(productLimits.alt).optional(),
  })
  .refine(({ key, sourceUrl }) => key || sourceUrl, { error: 'required', path: ['key'] });

export const externalUrl = z
  .url({ protocol: /^https?$/, error: 'webAddress' })
  .regex(/^https?:\/\/\P{Cc}+$/iu, 'webAddress')
  .max(productLimits.address);

export const productFields = z
  .object({
    name: requiredText(productLimits.name),
    description: text(productLimits.description).describe('HTML; anything that could run is removed'),
    model: optionalLabel,
    manufacturer: optionalLabel.describe('By name; a new name makes a new manufacturer'),
    taxClass: slug,
    shipping: z.enum(shippingKinds),
    externalUrl: externalUrl.nullable().describe('Its page links here instead of selling it. Null sells it here.'),
    buttonText: text(productLimits.buttonText).describe('Of that link'),
    published: z.boolean(),
    categories: z.array(slug).max(productLimits.categories).describe('Replaces the list'),
    images: z.array(image).max(productLimits.images).describe('Replaces the list'),
    customFields: customChanges,
  })
  .partial();

export type VariantChange = z.output<typeof variantChange>;
export type ProductFields = z.output<typeof productFields>;
