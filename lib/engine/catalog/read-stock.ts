import type { SQL } from 'drizzle-orm';
import { and, asc, eq, isNotNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import type { Page, Paging } from '@/lib/platform/operations/paging';
import { offsetOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { listings, products, variants } from './schema';

export const stockView = z.object({
  variantId: id,
  productId: id,
  slug: z.string().describe("The product's"),
  name: z.string().describe("The product's, with the variant's options"),
  sku: z.string().nullable(),
  stock: z.int(),
  reorderLevel: z.int().nullable().describe("Null for the store's default"),
  isLow: z.boolean(),
});

export type StockView = z.output<typeof stockView>;

export const isLowOnStock = ({ reorderLevel }: Store): SQL<boolean> =>
  sql`coalesce(${variants.stock} <= coalesce(${variants.reorderLevel}, ${reorderLevel}::int), false)`;

export const nameWithOptions = (name: Localized, optionValues: Localized[], language: string): string =>
  [name, ...optionValues]
    .map((text) => inLanguage(text, language))
    .filter(Boolean)
    .join(' / ');

/** The tracked variants that this store lists, the scarcest first unless told otherwise. */
export async function readStockPage(
  { db, store, language }: StoreContext,
  where: SQL | undefined,
  paging: Paging,
  orderBy: SQL = asc(variants.stock),
): Promise<Page<StockView>> {
  const rows = await db
    .select({
      variant: variants,
      product: { slug: products.slug, name: products.name },
      isLow: isLowOnStock(store),
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(and(isNotNull(variants.stock), where))
    .orderBy(orderBy, products.slug, variants.position)
    .limit(paging.limit)
    .offset(offsetOf(paging));
  const items = rows.map(({ variant: { id, productId, optionValues, sku, stock, reorderLevel }, product, isLow }) => ({
    variantId: id,
    productId,
    slug: product.slug,
    name: nameWithOptions(product.name, optionValues, language),
    ...{ sku, stock: found(stock), reorderLevel, isLow },
  }));
  return toPage(items, rows[0]?.total ?? 0, paging);
}
