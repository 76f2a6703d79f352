import { and, desc, eq, lte, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, instant, storeLabel, text } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { productLimits } from './product-input';
import type { StockView } from './read-stock';
import { isLowOnStock, readStockPage, stockView } from './read-stock';
import { manualStockReasons, products, stockCauses, stockMovements, stockReasons, variants } from './schema';
import { siblingsReached } from './sibling-listings';
import type { VariantRow } from './stock';
import { isListedHere, lockVariants } from './stock';
import { moveStock } from './stock-ledger';

export const MOST_IN_AN_ADJUSTMENT = 1_000_000;

const ofVariant = z.object({ variantId: id });

const movementView = z.object({
  sequence: z.int(),
  change: z.int(),
  balance: z.int(),
  reason: z.enum(stockReasons),
  isElsewhere: z.boolean().describe('Made in another store, of which no more is told'),
  orderId: id.nullable(),
  orderNumber: z.string().nullable(),
  staff: z.string().nullable(),
  note: z.string().nullable(),
  createdAt: instant,
});

export type MovementView = z.output<typeof movementView>;

async function readStock(context: StoreContext, { variantId }: { variantId: string }): Promise<StockView> {
  return found((await readStockPage(context, eq(variants.id, variantId), { limit: 1 })).items[0]);
}

async function lockForEdit({ db, actor, store }: StoreContext, variantId: string): Promise<VariantRow> {
  const variant = found(
    (await lockVariants(db, sql`${eq(variants.id, variantId)} and stock is not null and ${isListedHere}`))[0],
  );
  if ((await siblingsReached(db, [variant.productId])).size > 0) requirePrivilege(actor, 'editSharedProducts', store);
  return variant;
}

export const listStock = defineOperation({
  name: 'listStock',
  summary: 'List the variants whose stock is tracked',
  route: 'GET /admin/stock',
  access: { panel: 'stock', right: 'read' },
  input: listInput.extend({
    level: z.enum(['low', 'out']).optional(),
    sort: z.enum(['stock', 'name']).default('stock'),
  }),
  output: pageOf(stockView),
  run(context, { q, level, sort, direction = 'asc', ...paging }) {
    const name = columnInLanguage(products.name, context.language);
    const options = sql`(select string_agg(value ->> ${context.language}::text, ' ') from jsonb_array_elements(${variants.optionValues}))`;
    const isScarce = level && { low: isLowOnStock(context.store), out: lte(variants.stock, 0) }[level];
    const where = and(
      q ? contains(sql`concat_ws(' ', ${name}, ${options}, ${variants.sku}, ${variants.barcode})`, q) : undefined,
      // Found first, or the planner would join the whole catalogue for the sake of a few.
      isScarce && sql`${variants.id} = any(array(select id from variants where ${isScarce}))`,
    );
    return readStockPage(
      context,
      where,
      paging,
      inDirection(sort === 'name' ? sql`lower(${name})` : variants.stock, direction),
    );
  },
});

export const getStock = defineOperation({
  name: 'getStock',
  summary: "Read a variant's stock",
  route: 'GET /admin/stock/{variantId}',
  access: { panel: 'stock', right: 'read' },
  input: ofVariant,
  output: stockView.extend({ alsoListedIn: z.array(storeLabel).describe('The stores that sell from the same stock') }),
  async run(context, input) {
    const level = await readStock(context, input);
    const siblings = (await siblingsReached(context.db, [level.productId])).get(level.productId) ?? [];
    return { ...level, alsoListedIn: siblings };
  },
});

export const listStockMovements = defineOperation({
  name: 'listStockMovements',
  summary: "Read a variant's stock ledger, newest first",
  route: 'GET /admin/stock/{variantId}/movements',
  access: { panel: 'stock', right: 'read' },
  input: pagingInput.extend(ofVariant.shape),
  output: pageOf(movementView),
  async run(context, { variantId, ...paging }) {
    const { db, actor, store } = context;
    await readStock(context, { variantId });
    const where = eq(stockMovements.variantId, variantId);
    const number = sql<string | null>`(select number from orders where id = ${stockCauses.orderId})`;
    const rows = await db
      .select({ movement: stockMovements, cause: stockCauses, number })
      .from(stockMovements)
      .leftJoin(stockCauses, eq(stockCauses.id, stockMovements.cause))
      .where(where)
      .orderBy(desc(stockMovements.sequence))
      .limit(paging.limit)
      .offset(offsetOf(paging));
    const items = rows.map(
      ({ movement: { sequence, change, balance, reason, createdAt, cause: causeId }, cause, number }) => ({
        ...{ sequence, change, balance, reason, createdAt: createdAt.toISOString() },
        isElsewhere: causeId !== null && !cause,
        orderId: cause?.orderId ?? null,
        orderNumber: holdsPrivilege(actor, 'seeOrderNumber', store) ? number : null,
        staff: cause?.staff ?? null,
        note: cause?.note ?? null,
      }),
    );
    return toPage(items, await db.$count(stockMovements, where), paging);
  },
});

export const adjustStock = defineOperation({
  name: 'adjustStock',
  summary: 'Add to stock or take from it, with a reason',
  route: 'POST /admin/stock/{variantId}/movements',
  status: 201,
  access: { panel: 'stock', right: 'edit' },
  input: ofVariant.extend({
    change: z
      .int()
      .min(-MOST_IN_AN_ADJUSTMENT)
      .max(MOST_IN_AN_ADJUSTMENT)
      .refine((change) => change !== 0, 'notZero'),
    reason: z.enum(manualStockReasons),
    note: text(500).default(''),
  }),
  output: stockView,
  before: readStock,
  async run(context, { variantId, change, reason, note }) {
    const variant = await lockForEdit(context, variantId);
    const stock = found(variant.stock);
    if (change < 0 && stock + change < 0)
      throw invalidField('change', 'moreThanInStock', { stock: Math.max(0, stock) });
    if (reason === 'damage' && change > 0) throw invalidField('change', 'damageTakesAway');
    if (stock + change > productLimits.count)
      throw invalidField('change', 'atMost', { maximum: productLimits.count - stock });
    await moveStock(context, [{ variant, change, reason }], { note });
    return readStock(context, { variantId });
  },
});

export const setReorderLevel = defineOperation({
  name: 'setReorderLevel',
  summary: 'Set the stock at which staff are told to reorder a variant',
  route: 'PATCH /admin/stock/{variantId}',
  access: { panel: 'stock', right: 'edit' },
  input: ofVariant.extend({ reorderLevel: z.int().min(0).max(productLimits.count).nullable() }),
  output: stockView,
  before: readStock,
  async run(context, { variantId, reorderLevel }) {
    await lockForEdit(context, variantId);
    await context.db.update(variants).set({ reorderLevel }).where(eq(variants.id, variantId));
    return readStock(context, { variantId });
  },
});
