import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { products, variants } from '@/lib/engine/catalog/schema';
import { columnInLanguage, contains, onlyRow } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, slug } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { isRunning } from './offers';
import { specials } from './schema';
import { reducedPrice } from './unit-price';
import { variantName } from './variant-name';

export const specialStates = ['running', 'scheduled', 'ended'] as const;

export const specialView = z.object({
  id,
  product: z.string().describe('A slug'),
  productName: z.string(),
  variantId: id.nullable().describe("Null for all of the product's variants"),
  variantName: z.string().nullable(),
  price: z.int().nullable(),
  percentOff: z.string().nullable(),
  startsAt: instant,
  endsAt: instant.nullable().describe('The first instant without it'),
  state: z.enum(specialStates),
  cheapest: z
    .object({ regular: z.int(), reduced: z.int(), isAlone: z.boolean() })
    .describe('Of the variants that it covers. `isAlone` unless some cost more.'),
});

export type SpecialView = z.output<typeof specialView>;

const stateAt = (now: Date): SQL<SpecialView['state']> => sql`case when ${isRunning(now)} then 'running'
  when specials.starts_at > ${now.toISOString()}::timestamptz then 'scheduled' else 'ended' end`;

const regularPrices = sql<[number | null, number | null]>`(
  select json_build_array(min(listing_prices.price), max(listing_prices.price)) from listing_prices
  where listing_prices.product_id = specials.product_id and coalesce(listing_prices.variant_id = specials.variant_id, true))`;

const ofProduct = eq(products.id, specials.productId);

interface Selection {
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

async function readSpecials(
  { db, language, now }: StoreContext,
  { where, orderBy = [], limit = 1, offset = 0 }: Selection,
): Promise<SpecialView[]> {
  const { id, variantId, price, percentOff, startsAt, endsAt } = specials;
  const rows = await db
    .select({
      ...{ id, variantId, price, percentOff, startsAt, endsAt, regularPrices },
      product: products.slug,
      productName: products.name,
      optionValues: variants.optionValues,
      sku: variants.sku,
      state: stateAt(now),
    })
    .from(specials)
    .innerJoin(products, ofProduct)
    .leftJoin(variants, eq(variants.id, variantId))
    .where(where)
    .orderBy(...orderBy, id)
    .limit(limit)
    .offset(offset);
  return rows.map(({ optionValues, sku, regularPrices: [lowest, highest], ...row }) => ({
    ...row,
    productName: inLanguage(row.productName, language),
    variantName: optionValues && variantName({ optionValues, sku }, language),
    startsAt: row.startsAt.toISOString(),
    endsAt: row.endsAt?.toISOString() ?? null,
    cheapest: { regular: lowest ?? 0, reduced: reducedPrice(lowest ?? 0, row), isAlone: lowest === highest },
  }));
}

export async function readSpecial(context: StoreContext, { id }: { id: string }): Promise<SpecialView> {
  return found((await readSpecials(context, { where: eq(specials.id, id) }))[0]);
}

export const listSpecials = defineOperation({
  name: 'listSpecials',
  summary: "List the store's specials",
  route: 'GET /admin/specials',
  access: { panel: 'prices', right: 'read' },
  input: listInput.extend({
    state: z.enum(specialStates).optional(),
    product: slug.optional(),
    sort: z.enum(['state', 'product', 'startsAt', 'endsAt']).default('state'),
  }),
  output: pageOf(specialView),
  async run(context, { q, state, product, sort, direction = 'asc', ...paging }) {
    const { db, language, now } = context;
    const name = columnInLanguage(products.name, language);
    const hasSku = (part: string): SQL =>
      sql`specials.product_id in (select product_id from variants where ${contains(sql`sku`, part)})`;
    const where = and(
      q ? or(contains(name, q), hasSku(q)) : undefined,
      state && sql`${stateAt(now)} = ${state}`,
      product ? eq(products.slug, product) : undefined,
    );
    const sorts = {
      state: sql`array_position(${sql.param([...specialStates])}::text[], ${stateAt(now)})`,
      product: sql`lower(${name})`,
      startsAt: specials.startsAt,
      endsAt: specials.endsAt,
    };
    const orderBy = [inDirection(sorts[sort], direction), sql`specials.starts_at desc`];
    const [items, counted] = await Promise.all([
      readSpecials(context, { where, orderBy, limit: paging.limit, offset: offsetOf(paging) }),
      db.select({ total: sql<number>`count(*)::int` }).from(specials).innerJoin(products, ofProduct).where(where),
    ]);
    return toPage(items, onlyRow(counted).total, paging);
  },
});

export const getSpecial = defineOperation({
  name: 'getSpecial',
  summary: 'Read a special',
  route: 'GET /admin/specials/{id}',
  access: { panel: 'prices', right: 'read' },
  input: z.object({ id }),
  output: specialView,
  run: readSpecial,
});
