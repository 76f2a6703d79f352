import { createHash } from 'node:crypto';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';

export const digestOf = (content: unknown): string =>
  createHash('sha256').update(JSON.stringify(content)).digest('base64url').slice(0, 22);

/**
 * A digest of what the editor shows, so that no writer has to remember to count a change. How many are in stock is
 * left out, since every sale moves that.
 */
export function versionOfProduct(product: StaffProduct): string {
  const { id, slug, name, description, model, manufacturer, taxClass, shipping, published, options, images } = product;
  return digestOf([
    [id, slug, name, description, model, manufacturer, taxClass, shipping, published, options, images],
    [product.externalUrl, product.buttonText, product.customFields],
    product.categories.toSorted(),
    product.variants.map((variant) => [
      [variant.id, variant.options, variant.sku, variant.barcode, variant.price, variant.listPrice],
      [variant.stock === null, variant.reorderLevel, variant.weightGrams, variant.image],
    ]),
  ]);
}
