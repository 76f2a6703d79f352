import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { shippingKinds } from '@/lib/engine/catalog/schema';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';

/** All that a bundle says of a part to anyone, even of one that is a draft. */
export const partView = z.object({
  name: z.string().describe("The product's, with the variant's options"),
  quantity: z.int().describe('In one bundle'),
});

export type PartView = z.output<typeof partView>;

export interface Part extends PartView {
  variantId: string;
  sku: string | null;
  shipping: (typeof shippingKinds)[number];
}

/** An order line's own copy. */
export interface SoldPart extends Part {
  /** False if its stock was not tracked then, so none is put back. */
  tookStock: boolean;
}

export interface StockedPart extends Part {
  stock: number | null;
}

type StoredPart = Omit<StockedPart, 'name'> & { name: Localized; optionValues: Localized[] };

/** Over `variants`. Null for one that is no bundle, at no cost. */
export const partsJson: SQL<StoredPart[] | null> = sql`case when variants.is_bundle then (
  select json_agg(json_build_object(
    'variantId', part.id, 'name', part_product.name, 'optionValues', part.option_values, 'sku', part.sku,
    'shipping', part_product.shipping, 'stock', part.stock, 'quantity', bundle_parts.quantity) order by bundle_parts.position)
  from bundle_parts join variants part on part.id = bundle_parts.part_id
    join products part_product on part_product.id = part.product_id
  where bundle_parts.bundle_id = variants.id) end`;

export function optionsInWords(optionValues: Localized[], language: string): string {
  return optionValues
    .map((value) => inLanguage(value, language))
    .filter(Boolean)
    .join(' / ');
}

export function nameWithOptions(name: Localized, optionValues: Localized[], language: string): string {
  const options = optionsInWords(optionValues, language);
  return options ? `${inLanguage(name, language)} (${options})` : inLanguage(name, language);
}

export function namedParts(parts: StoredPart[] | null, language: string): StockedPart[] {
  return (parts ?? []).map(({ name, optionValues, ...part }) => ({
    ...part,
    name: nameWithOptions(name, optionValues, language),
  }));
}

export const toPartView = ({ name, quantity }: PartView): PartView => ({ name, quantity });
