import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { nameWithOptions } from '@/lib/engine/catalog/read-stock';
import { products, variants } from '@/lib/engine/catalog/schema';
import { readSavedOrder, type SavedOrder } from '@/lib/engine/orders/hooks/hook-order';
import { orderById } from '@/lib/engine/orders/order-rows';
import { type Hook, toHookStore } from '@/lib/platform/hooks/define-hook';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import {
  afterOrderSavedHook,
  type LowVariant,
  orderStatusChangedHook,
  stockAtReorderLevelHook,
  storeAddedHook,
  storeChangedHook,
} from './after-commit';

/** Only ids wait in the queue, so a failed job keeps no personal data. */
const news = z.discriminatedUnion('hook', [
  z.object({ hook: z.literal('afterOrderSaved'), orderId: id }),
  z.object({ hook: z.literal('orderStatusChanged'), orderId: id, from: z.string(), to: z.string() }),
  z.object({ hook: z.literal('stockAtReorderLevel'), variantId: id }),
  z.object({ hook: z.literal('storeAdded') }),
  z.object({ hook: z.literal('storeChanged') }),
]);

export type News = z.output<typeof news>;

const readOrder = async ({ db }: StoreContext, orderId: string): Promise<SavedOrder> =>
  readSavedOrder(db, await orderById(db, orderId));

/** Undefined if it has been deleted since, or is no longer tracked. A bundle's part need not be listed here. */
async function readVariant({ db, store, language }: StoreContext, variantId: string): Promise<LowVariant | undefined> {
  const [row] = await db
    .select({ variant: variants, slug: products.slug, name: products.name })
    .from(variants)
    .innerJoin(products, eq(products.id, variants.productId))
    .where(eq(variants.id, variantId));
  if (!row || row.variant.stock === null) return undefined;
  const { sku, stock, optionValues, reorderLevel } = row.variant;
  const name = nameWithOptions(row.name, optionValues, language);
  return { id: variantId, slug: row.slug, name, sku, stock, reorderLevel: reorderLevel ?? store.reorderLevel };
}

async function tell<Facts>({ store }: StoreContext, hook: Hook<Facts, z.ZodUnknown>, facts: Facts): Promise<void> {
  // During a deployment this worker may still have the old configuration, and the next try finds one with the new.
  if (!hook.isSet()) throw hook.failure(store, "This worker's configuration does not have it");
  await hook.ask(store, facts);
}

async function pass(context: StoreContext, told: News): Promise<void> {
  const store = { ...toHookStore(context.store), status: context.store.status };
  switch (told.hook) {
    case 'afterOrderSaved':
      return tell(context, afterOrderSavedHook, { order: await readOrder(context, told.orderId) });
    case 'orderStatusChanged': {
      const { orderId, from, to } = told;
      return tell(context, orderStatusChangedHook, { order: await readOrder(context, orderId), from, to });
    }
    case 'stockAtReorderLevel': {
      const variant = await readVariant(context, told.variantId);
      return variant && tell(context, stockAtReorderLevelHook, { variant });
    }
    case 'storeAdded':
      return tell(context, storeAddedHook, { store });
    case 'storeChanged':
      return tell(context, storeChangedHook, { store });
  }
}

export const runHook = defineOperation({
  name: 'runHook',
  summary: "Tell one of the configuration's hooks of what has been committed",
  access: 'system',
  callsOut: true,
  input: news,
  output: z.object({}),
  async run(context, told) {
    await pass(context, told);
    return {};
  },
});
