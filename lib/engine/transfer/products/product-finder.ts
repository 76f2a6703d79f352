import { listings, products, variants } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { ProductDraft, ProductReference } from './drafts';
import { fingerprint } from './fingerprint';
import type { PlannedProduct } from './plan-products';
import { planAfresh } from './stored';

/** Finds the product that a reference names: among the file's own first, then among those that the store lists. */
export class ProductFinder {
  private readonly ids = new Map<string, string>();

  /** A product's own key or SKU comes before a variant's. */
  add({ key, sku }: ProductDraft, { id, slug, variants }: PlannedProduct): void {
    for (const variant of variants) {
      if (variant.key) this.addUnlessKnown({ key: variant.key }, id);
      if (variant.fields.sku) this.addUnlessKnown({ sku: variant.fields.sku }, id);
    }
    if (key) this.ids.set(printOf({ key }), id);
    if (sku) this.ids.set(printOf({ sku }), id);
    this.ids.set(printOf({ slug }), id);
  }

  idOf(reference: ProductReference): string | undefined {
    return this.ids.get(printOf(reference));
  }

  /** Has `idOf` know those of these that are stored. */
  async lookUp(db: Db, references: ProductReference[]): Promise<void> {
    const unknown = references.filter((reference) => !this.idOf(reference));
    const skus = unknown.flatMap((reference) => ('sku' in reference ? reference.sku : []));
    const slugs = unknown.flatMap((reference) => ('slug' in reference ? reference.slug : []));
    if (skus.length + slugs.length === 0) return;
    await planAfresh(db);
    const { id, slug, model } = products;
    const found = [
      ...(await db.select({ id, slug }).from(products).where(isAnyOf(slug, slugs))),
      ...(await db
        .select({ id: variants.productId, sku: variants.sku })
        .from(variants)
        .where(isAnyOf(variants.sku, skus))
        .orderBy(variants.id)),
      ...(await db.select({ id, sku: model }).from(products).where(isAnyOf(model, skus)).orderBy(id)),
    ];
    const ids = found.map((row) => row.id);
    const listed = await db.select({ id: listings.productId }).from(listings).where(isAnyOf(listings.productId, ids));
    const listedIds = new Set(listed.map((row) => row.id));
    for (const row of found.filter((each) => listedIds.has(each.id))) {
      this.addUnlessKnown('slug' in row ? { slug: row.slug } : { sku: row.sku ?? '' }, row.id);
    }
  }

  private addUnlessKnown(reference: ProductReference, id: string): void {
    if (!this.idOf(reference)) this.ids.set(printOf(reference), id);
  }
}

function printOf(reference: ProductReference): string {
  return fingerprint(JSON.stringify(reference));
}
