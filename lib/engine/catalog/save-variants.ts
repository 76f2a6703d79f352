import { eq, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { type BasePrice, basePriceAfter, type OwnPrice } from './base-price';
import { releaseFromBundles } from './bundles/guard-parts';
import { inOptionOrder } from './option-order';
import { type PlannedVariant, planVariants } from './plan-variants';
import type { VariantChange } from './product-input';
import { productLimits } from './product-input';
import { listingPrices, productImages, products, variants } from './schema';
import { siblingListings } from './sibling-listings';
import { lockVariants, type VariantRow } from './stock';
import { recordCounts } from './stock-ledger';

const changed = <T>(next: T | undefined, current: T): T => (next === undefined ? current : next);

/** Changes the variants that are named, and leaves the rest as they are. Prices change in this store only. */
export async function saveVariants(
  context: StoreContext,
  product: { id: string; optionNames: Localized[] },
  changes: VariantChange[],
  removals: string[],
  optionOrder?: string[],
): Promise<void> {
  const { db, store, language } = context;
  const stored = await lockVariants(db, eq(variants.productId, product.id));
  const unordered = planVariants({ optionNames: product.optionNames, variants: stored }, changes, removals, language);
  const plan = inOptionOrder(unordered, product.optionNames, optionOrder, language);
  const storedById = new Map(stored.map((row) => [row.id, row]));

  const stocked = changes.findIndex(({ id = '', stock }) => typeof stock === 'number' && storedById.get(id)?.isBundle);
  if (stocked >= 0) throw invalidField(`variants.${stocked}.stock`, 'bundleHasNoStock');
  if (removals.length > 0) await releaseFromBundles(context, removals);
  await requireOwnImages(context, product.id, changes);
  const prices = await plannedPrices(context, product.id, plan.variants);
  const isShared = (await siblingListings(db, [product.id])).size > 0;
  const rowFor = (planned: PlannedVariant): typeof variants.$inferInsert => {
    const before = storedById.get(planned.id);
    return {
      ...variantFields(product.id, planned, before),
      ...basePriceAfter(before, prices.get(planned.id), store.currency, isShared),
    };
  };
  if (removals.length > 0) await db.delete(variants).where(isAnyOf(variants.id, removals));
  await db.update(products).set({ optionNames: plan.optionNames }).where(eq(products.id, product.id));
  const rows = plan.variants.map(rowFor);
  await db
    .insert(variants)
    .values(rows)
    .onConflictDoUpdate({
      target: [variants.catalogId, variants.id],
      set: {
        sku: sql`excluded.sku`,
        barcode: sql`excluded.barcode`,
        optionValues: sql`excluded.option_values`,
        stock: sql`excluded.stock`,
        reorderLevel: sql`excluded.reorder_level`,
        weightGrams: sql`excluded.weight_grams`,
        image: sql`excluded.image`,
        basePrice: sql`excluded.base_price`,
        baseListPrice: sql`excluded.base_list_price`,
        baseCurrency: sql`excluded.base_currency`,
      },
    });
  const counts = rows.map(({ id, stock }) => ({
    variantId: found(id),
    before: storedById.get(found(id)),
    stock: stock ?? null,
  }));
  await recordCounts(context, 'count', counts);
  if (prices.size === 0) return;
  await db
    .insert(listingPrices)
    .values([...prices].map(([variantId, price]) => ({ ...price, variantId, productId: product.id })))
    .onConflictDoUpdate({
      target: [listingPrices.storeId, listingPrices.variantId],
      set: { price: sql`excluded.price`, listPrice: sql`excluded.list_price` },
    });
}

async function requireOwnImages({ db }: StoreContext, productId: string, changes: VariantChange[]): Promise<void> {
  if (!changes.some(({ image }) => image)) return;
  const images = await db.select().from(productImages).where(eq(productImages.productId, productId));
  const known = new Set(images.flatMap(({ key, sourceUrl }) => [key, sourceUrl]));
  const stray = changes.findIndex(({ image }) => image && !known.has(image));
  if (stray >= 0) throw invalidField(`variants.${stray}.image`, 'notOwnImage');
}

/** A form that was opened before a sale changes the stock by as much as its user did, and no further. */
function stockAfter({ stock, stockWas }: VariantChange, stored: number | null | undefined): number | null | undefined {
  if (typeof stock !== 'number' || typeof stored !== 'number' || stockWas === undefined) return changed(stock, stored);
  return Math.min(Math.max(stored + stock - stockWas, Math.min(stored, 0)), productLimits.count);
}

function variantFields(
  productId: string,
  { id, position, optionValues, change = {} }: PlannedVariant,
  stored: VariantRow | undefined,
): Omit<typeof variants.$inferInsert, keyof BasePrice> {
  return {
    id,
    productId,
    position,
    optionValues,
    sku: changed(change.sku, stored?.sku),
    barcode: changed(change.barcode, stored?.barcode),
    stock: stockAfter(change, stored?.stock),
    reorderLevel: changed(change.reorderLevel, stored?.reorderLevel),
    weightGrams: changed(change.weightGrams, stored?.weightGrams),
    image: changed(change.image, stored?.image),
  };
}

/** By variant, for those that this store has priced or is pricing now. */
async function plannedPrices(
  { db }: StoreContext,
  productId: string,
  planned: PlannedVariant[],
): Promise<Map<string, OwnPrice>> {
  const stored = await db.select().from(listingPrices).where(eq(listingPrices.productId, productId));
  const storedById = new Map(stored.map((row) => [row.variantId, row]));
  const prices = new Map<string, OwnPrice>();
  for (const { id, change = {}, field } of planned) {
    const before = storedById.get(id);
    const price = changed(change.price, before?.price);
    const listPrice = changed(change.listPrice, before?.listPrice) ?? null;
    if (price !== undefined) prices.set(id, { price, listPrice });
    else if (listPrice) throw invalidField(`${field}.price`, 'required');
  }
  return prices;
}
