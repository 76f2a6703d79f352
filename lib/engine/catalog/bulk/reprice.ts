import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { basePriceAfter } from '@/lib/engine/catalog/base-price';
import { digestOf } from '@/lib/engine/catalog/edits/versions';
import { listingPrices, variants } from '@/lib/engine/catalog/schema';
import { siblingListings } from '@/lib/engine/catalog/sibling-listings';
import { lockVariants, type VariantRow } from '@/lib/engine/catalog/stock';
import { isAnyOf } from '@/lib/platform/db/columns';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import { priceRule, repricer } from './price-rule';
import { bulkOutcome, finishChange, type Selected, selection, selectProducts } from './selection';

const EXAMPLES = 50;

const repricing = selection.extend(priceRule.shape);

const priceOutcome = bulkOutcome.extend({
  prices: z.int().describe('How many variants get another price'),
  examples: z
    .array(
      z.object({
        name: z.string(),
        variant: z.string(),
        before: z.object({ price: z.int().nullable() }),
        price: z.int(),
      }),
    )
    .describe(`The first ${EXAMPLES}, by slug`),
  previewId: z.string().describe('Stands for exactly these changes'),
});
export type PriceOutcome = z.output<typeof priceOutcome>;

interface PriceChange {
  product: Selected;
  variant: VariantRow;
  before: number | null;
  price: number;
  listPrice: number | null;
}

export const previewRepricing = defineOperation({
  name: 'previewRepricing',
  summary: 'Work out what a change of many prices would do, and change nothing',
  route: 'POST /admin/bulk/prices/preview',
  access: { panel: 'products', right: 'edit' },
  audit: 'never',
  input: repricing,
  output: priceOutcome,
  run: async (context, input) => (await planPrices(context, input, 'look')).outcome,
});

export const repriceProducts = defineOperation({
  name: 'repriceProducts',
  summary: "Set, raise or lower many products' regular prices in this store",
  route: 'POST /admin/bulk/prices',
  access: { panel: 'products', right: 'edit' },
  audit: 'always',
  input: repricing.extend({
    previewId: z.string().max(100).optional().describe('If given, anything but the changes of that preview is refused'),
  }),
  output: priceOutcome,
  async run(context, { previewId, ...input }) {
    const { changes, outcome } = await planPrices(context, input, 'change');
    if (previewId && previewId !== outcome.previewId)
      throw new Problem('conflict', { reason: 'refusals.previewOutdated' });
    await writePrices(context, changes);
    await finishChange(
      context,
      changes.map(({ product }) => product.id),
    );
    return outcome;
  },
});

async function planPrices(
  context: StoreContext,
  input: z.output<typeof repricing>,
  purpose: 'look' | 'change',
): Promise<{ changes: PriceChange[]; outcome: PriceOutcome }> {
  const { db, store, language } = context;
  const priceAfter = repricer(input, store.currency);
  const products = new Map((await selectProducts(context, input, purpose)).map((product) => [product.id, product]));
  const ids = [...products.keys()];
  const ofProducts = isAnyOf(variants.productId, ids);
  const rows = await (purpose === 'change'
    ? lockVariants(db, ofProducts)
    : db.select().from(variants).where(ofProducts));
  const stored = await db.select().from(listingPrices).where(isAnyOf(listingPrices.productId, ids));
  const storedById = new Map(stored.map((row) => [row.variantId, row]));

  const changes = rows
    .flatMap((variant): PriceChange[] => {
      const { price: before = null, listPrice = null } = storedById.get(variant.id) ?? {};
      const price = priceAfter(before);
      if (price === null || price === before) return [];
      return [{ product: found(products.get(variant.productId)), variant, before, price, listPrice }];
    })
    .sort((a, b) =>
      a.product === b.product ? a.variant.position - b.variant.position : a.product.slug < b.product.slug ? -1 : 1,
    );
  const stray = changes.find(({ price }) => price > MAX_AMOUNT || (price <= 0 && input.change !== 'set'));
  if (stray)
    throw new Problem('invalid_input', { reason: 'refusals.repricedOutOfRange', values: { name: stray.product.name } });

  const outcome = {
    matched: products.size,
    changed: new Set(changes.map(({ product }) => product)).size,
    prices: changes.length,
    examples: changes.slice(0, EXAMPLES).map(({ product, variant, before, price }) => ({
      name: product.name,
      variant: variant.optionValues.map((value) => inLanguage(value, language)).join(' / '),
      before: { price: before },
      price,
    })),
    previewId: digestOf(changes.map(({ variant, before, price }) => [variant.id, before, price])),
  };
  return { changes, outcome };
}

async function writePrices({ db, store }: StoreContext, changes: PriceChange[]): Promise<void> {
  const siblings = await siblingListings(db, [...new Set(changes.map(({ product }) => product.id))]);
  const rows = changes.map(({ product, variant, price, listPrice }) => ({
    id: variant.id,
    productId: product.id,
    price,
    ...basePriceAfter(variant, { price, listPrice }, store.currency, siblings.has(product.id)),
  }));
  await planForBulkWrite(db);
  // Both are upserts, which find each row by its key whatever the planner believes.
  await db.execute(sql`
    with changes as (
      select * from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as r (id uuid, "productId" uuid, price bigint,
        "basePrice" bigint, "baseListPrice" bigint, "baseCurrency" text)
    ), based as (
      insert into variants (id, product_id, position, base_price, base_list_price, base_currency)
      select id, "productId", 0, "basePrice", "baseListPrice", "baseCurrency" from changes
      on conflict (catalog_id, id) do update set base_price = excluded.base_price,
        base_list_price = excluded.base_list_price, base_currency = excluded.base_currency
    )
    insert into listing_prices (variant_id, product_id, price) select id, "productId", price from changes
    on conflict (store_id, variant_id) do update set price = excluded.price`);
}
