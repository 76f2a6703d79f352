import { and, eq, isNotNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, contains, isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { fromDecimal, fromPercent, ONE, plus, times } from '@/lib/platform/money/fractions';
import { defineOperation } from '@/lib/platform/operations/define';
import { percentChange, slug, storeLabel, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { invalidField } from '@/lib/platform/operations/problem';
import { categories, listingPrices, products, variants } from './schema';
import { siblingListings } from './sibling-listings';
import {
  chosenProducts,
  conversionRates,
  isChosen,
  type OfferedVariant,
  repriced,
  requireAllFound,
  writeListings,
} from './write-listings';

const sharedProduct = z.object({
  slug: z.string(),
  name: z.string(),
  image: z.string().nullable(),
  basePrices: z.array(z.object({ currency: z.string(), lowest: z.int(), highest: z.int() })),
  listedIn: z.array(storeLabel),
  isDraft: z.boolean().describe('No store has published it'),
});

export type SharedProduct = z.output<typeof sharedProduct>;

export const listSharedProducts = defineOperation({
  name: 'listSharedProducts',
  summary: 'List the products of the shared catalogue that this store does not sell',
  route: 'GET /admin/shared-products',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(sharedProduct),
  async run({ db, language }, { q, ...paging }) {
    const name = columnInLanguage(products.name, language);
    const where = and(
      sql`not exists (select from listings where product_id = products.id)`,
      q ? contains(sql`concat_ws(' ', ${name}, ${products.model}, ${products.slug})`, q) : undefined,
    );
    const [rows, total] = await Promise.all([
      db
        .select({
          id: products.id,
          slug: products.slug,
          name,
          image: sql<string | null>`(
            select key from product_images where product_id = products.id and key is not null order by position limit 1)`,
          basePrices: sql<SharedProduct['basePrices']>`(select coalesce(json_agg(spans), '[]') from (
            select base_currency as currency, min(base_price) as lowest, max(base_price) as highest
            from variants where product_id = products.id and base_price is not null group by 1) as spans)`,
        })
        .from(products)
        .where(where)
        .orderBy(products.slug)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(products, where),
    ]);
    const siblings = await siblingListings(
      db,
      rows.map(({ id }) => id),
    );
    const items = rows.map(({ id, ...product }) => {
      const listings = siblings.get(id) ?? [];
      return {
        ...product,
        listedIn: listings.map(({ slug, name }) => ({ slug, name })),
        isDraft: !listings.some(({ published }) => published),
      };
    });
    return toPage(items, total, paging);
  },
});

const listingTerms = z.object({
  products: chosenProducts,
  percent: percentChange.default('0').describe('Added to each base price; may be negative'),
  conversionRates: conversionRates.describe("By currency, what one unit of it is worth in the store's"),
  withoutPrices: z.boolean().default(false).describe('List them as drafts, to be priced one by one'),
  published: z.boolean().optional().describe('Unless given, those that another store has published'),
  category: slug.nullish(),
});

export const addListings = defineOperation({
  name: 'addListings',
  summary: 'Sell products of the shared catalogue in this store. A price that it has already stays.',
  route: 'POST /admin/listings',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: listingTerms,
  output: z.object({ listed: z.int() }),
  async run(context, terms) {
    const { db, store, now } = context;
    const offers = (await unpricedVariants(db, terms)).map((offer) => pricedOn(terms, offer, store.currency));
    const listed = await writeListings(db, offers, now, 'keep');
    if (terms.category) await fileUnder(db, terms.category, listed);
    context.invalidate(`store:${store.id}`);
    return { listed: listed.length };
  },
});

type Terms = z.output<typeof listingTerms>;

/** Each query reads little and joins less, since the planner takes a store that lists nothing yet to be empty. */
async function unpricedVariants(db: Db, { products: wanted, published }: Terms): Promise<OfferedVariant[]> {
  const rows = await db
    .select({
      productId: products.id,
      slug: products.slug,
      variantId: variants.id,
      price: variants.basePrice,
      listPrice: variants.baseListPrice,
      currency: variants.baseCurrency,
    })
    .from(products)
    .innerJoin(variants, eq(variants.productId, products.id))
    .where(isChosen(wanted));
  const productIds = [...new Set(rows.map((row) => row.productId))];
  const siblings = await siblingListings(db, productIds);
  const offers = rows.map((row) => ({
    ...row,
    published: published ?? siblings.get(row.productId)?.some((other) => other.published) ?? false,
  }));
  requireAllFound(wanted, offers);

  const own = await db
    .select({ id: listingPrices.variantId })
    .from(listingPrices)
    .where(isAnyOf(listingPrices.productId, productIds));
  const priced = new Set(own.map(({ id }) => id));
  return offers.filter(({ variantId }) => !priced.has(variantId));
}

function pricedOn(
  { withoutPrices, conversionRates, percent }: Terms,
  offer: OfferedVariant,
  currency: string,
): OfferedVariant {
  if (withoutPrices || offer.price === null) return { ...offer, price: null, listPrice: null };
  const rate = offer.currency === currency ? '1' : conversionRates[offer.currency];
  if (!rate)
    throw invalidField(`conversionRates.${offer.currency}`, 'otherCurrency', {
      slug: offer.slug,
      currency: offer.currency,
    });
  return repriced(offer, currency, times(fromDecimal(rate), plus(ONE, fromPercent(percent))));
}

async function fileUnder(db: Db, slug: string, productIds: string[]): Promise<void> {
  const [category] = await db.select().from(categories).where(eq(categories.slug, slug));
  if (!category) throw invalidField('category', 'unknownCategory', { slug });
  await db.execute(sql`
    insert into listing_categories (category_id, product_id) select ${category.id}::uuid, unnest(${sql.param(productIds)}::uuid[])`);
}

export const getBaseCurrencies = defineOperation({
  name: 'getBaseCurrencies',
  summary: 'Read the currencies of the base prices that this store could list from',
  route: 'GET /admin/shared-products/currencies',
  access: { panel: 'products', right: 'read' },
  input: z.object({}),
  output: z.object({ currencies: z.array(z.string()) }),
  async run({ db }) {
    const rows = await db
      .selectDistinct({ currency: variants.baseCurrency })
      .from(variants)
      .where(isNotNull(variants.basePrice));
    return { currencies: rows.map(({ currency }) => currency).sort() };
  },
});
