import { z } from 'zod';
import type { PricedCart } from '@/lib/engine/cart/price-cart';
import { isNumberFree, nextOrderNumber } from '@/lib/engine/orders/counters';
import type { OrderDraft } from '@/lib/engine/orders/draft-order';
import { orderNumber } from '@/lib/engine/orders/edit-order';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { storeTransaction } from '@/lib/platform/db/handles';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import { refusal, refused } from '@/lib/platform/hooks/refusal';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { askOutside } from '@/lib/platform/operations/outside';
import { type NewOrder, readSavedOrder, type SavedOrder, toNewOrder } from './hook-order';

export const orderNumberHook = defineHook<{ order: NewOrder; suggested: string }>('orderNumber')(orderNumber);

export const trackingNumberHook = defineHook<{ order: SavedOrder }>('trackingNumber')(
  z.union([requiredText(100), refusal]),
);

/**
 * Undefined without a hook. The suggestion is counted in a transaction of its own, or every checkout of the store would
 * wait for the hook. So a checkout that fails afterwards leaves a gap. It is no `step`, after which an idempotency key
 * would keep that failure as its answer.
 */
export async function askForOrderNumber(
  context: StoreContext,
  draft: OrderDraft,
  { lines }: PricedCart,
): Promise<string | undefined> {
  if (!orderNumberHook.isSet()) return undefined;
  const order = toNewOrder(draft, lines);
  return askOutside(context, [orderNumberHook.name, order], async () => {
    const suggested = await storeTransaction(context.store, (db) => nextOrderNumber({ ...context, db }));
    return (await orderNumberHook.ask(context.store, { order, suggested })) ?? suggested;
  });
}

/** This locks the counter, so it comes after the stock. */
export async function takeOrderNumber(context: StoreContext, chosen: string | undefined): Promise<string> {
  if (!chosen) return nextOrderNumber(context);
  if (await isNumberFree(context.db, chosen)) return chosen;
  throw orderNumberHook.failure(context.store, `Another order has the number ${chosen}`);
}

/** For a parcel that is leaving without a number. */
export async function askForTrackingNumber(context: StoreContext, row: OrderRow): Promise<string | undefined> {
  if (!trackingNumberHook.isSet() || !row.shippingAddress || row.trackingNumber || row.importedAs) return undefined;
  const order = await readSavedOrder(context.db, row);
  const answer = await askOutside(context, [trackingNumberHook.name, order.id, order.shippingAddress], () =>
    trackingNumberHook.ask(context.store, { order }),
  );
  if (typeof answer === 'object') throw refused(answer, readerOf(context));
  return answer;
}
