import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listingPrices, listings, products, variants } from '@/lib/engine/catalog/schema';
import { columnInLanguage, contains, isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { flag, id, slug, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { priceBreaks, priceLists } from './schema';
import { variantName } from './variant-name';

const steps = z.array(z.object({ quantity: z.int(), price: z.int() })).describe('By rising quantity');

export const pricedVariant = z.object({
  variantId: id,
  productName: z.string(),
  variantName: z.string(),
  sku: z.string().nullable(),
  regularPrice: z.int(),
  prices: steps,
});

export type PricedVariant = z.output<typeof pricedVariant>;

const stepsJson = sql<PricedVariant['prices']>`coalesce(
  json_agg(json_build_object('quantity', price_breaks.quantity, 'price', price_breaks.price) order by price_breaks.quantity), '[]')`;

const ofVariant = eq(variants.id, listingPrices.variantId);
const ofProduct = eq(products.id, listingPrices.productId);

/** `where` is over `listing_prices`, `variants` and `products`. */
export async function readPricedVariants(
  { db, language }: StoreContext,
  listId: string,
  where: SQL | undefined,
  { limit, offset = 0 }: { limit: number; offset?: number },
): Promise<PricedVariant[]> {
  const rows = await db
    .select({
      variantId: variants.id,
      productName: products.name,
      optionValues: variants.optionValues,
      sku: variants.sku,
      regularPrice: listingPrices.price,
    })
    .from(listingPrices)
    .innerJoin(variants, ofVariant)
    .innerJoin(products, ofProduct)
    .where(where)
    .orderBy(sql`lower(${columnInLanguage(products.name, language)})`, products.slug, variants.position)
    .limit(limit)
    .offset(offset);
  // Apart, since a subquery would also be run for every row that the offset skips.
  const ids = rows.map(({ variantId }) => variantId);
  const listed = await db
    .select({ variantId: priceBreaks.variantId, prices: stepsJson })
    .from(priceBreaks)
    .where(and(eq(priceBreaks.priceListId, listId), isAnyOf(priceBreaks.variantId, ids)))
    .groupBy(priceBreaks.variantId);
  const pricesOf = new Map(listed.map(({ variantId, prices }) => [variantId, prices]));
  return rows.map(({ optionValues, ...row }) => ({
    ...row,
    prices: pricesOf.get(row.variantId) ?? [],
    productName: inLanguage(row.productName, language),
    variantName: variantName({ optionValues, sku: null }, language),
  }));
}

export const listListPrices = defineOperation({
  name: 'listListPrices',
  summary: 'List the variants that the store sells, each with its prices on a list',
  route: 'GET /admin/price-lists/{id}/prices',
  access: { panel: 'prices', right: 'read' },
  input: pagingInput.extend({
    id,
    q: text(200).optional().describe("Part of a product's name or of a SKU"),
    priced: flag.optional().describe('Only those with a price on the list, or only those without'),
  }),
  output: pageOf(pricedVariant),
  async run(context, { id, q, priced, ...paging }) {
    const { db, language } = context;
    const isPriced = sql`exists (select from price_breaks where price_list_id = ${id} and variant_id = variants.id)`;
    const where = and(
      q ? or(contains(columnInLanguage(products.name, language), q), contains(variants.sku, q)) : undefined,
      priced === undefined ? undefined : priced ? isPriced : sql`not ${isPriced}`,
    );
    const [lists, items, counted] = await Promise.all([
      db.select().from(priceLists).where(eq(priceLists.id, id)),
      readPricedVariants(context, id, where, { limit: paging.limit, offset: offsetOf(paging) }),
      db
        .select({ total: sql<number>`count(*)::int` })
        .from(listingPrices)
        .innerJoin(variants, ofVariant)
        .innerJoin(products, ofProduct)
        .where(where),
    ]);
    found(lists[0]);
    return toPage(items, onlyRow(counted).total, paging);
  },
});

const variantOnList = z.object({ priceListId: id, priceListName: z.string(), variantId: id, prices: steps });

export type VariantOnList = z.output<typeof variantOnList>;

export const getProductListPrices = defineOperation({
  name: 'getProductListPrices',
  summary: "Read what a product's variants cost on each price list",
  route: 'GET /admin/products/{product}/list-prices',
  access: { panel: 'prices', right: 'read' },
  input: z.object({ product: slug }),
  output: z.object({ items: z.array(variantOnList) }),
  async run({ db }, { product }) {
    const [listed] = await db
      .select({ id: products.id })
      .from(products)
      .innerJoin(listings, eq(listings.productId, products.id))
      .where(eq(products.slug, product));
    const items = await db.execute<VariantOnList>(sql`
      select price_lists.id as "priceListId", price_lists.name as "priceListName", variants.id as "variantId", ${stepsJson} as prices
      from variants join price_breaks on price_breaks.variant_id = variants.id join price_lists on price_lists.id = price_list_id
      where variants.product_id = ${found(listed).id}
      group by 1, 2, 3, variants.position order by lower(price_lists.name), variants.position`);
    return { items: [...items] };
  },
});
