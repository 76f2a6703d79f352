import { stockFellLow } from '@/lib/engine/catalog/low-stock';
import { orderPlaced, orderStatusChanged } from '@/lib/engine/orders/events';
import { storeAdded, storeChanged } from '@/lib/engine/tenancy/events';
import type { Db } from '@/lib/platform/db/handles';
import type { Listener } from '@/lib/platform/events/events';
import { hasHook } from '@/lib/platform/hooks/registry';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { type News, runHook } from './run-hook';

/** A store's hooks take turns, so they hear of things in order, and one that hangs occupies one of a worker's places. */
async function queue(db: Db, storeId: string, news: News[]): Promise<void> {
  const wanted = news.filter(({ hook }) => hasHook(hook));
  if (wanted.length > 0) await runLater(db, storeId, runHook, wanted, `hooks ${storeId}`);
}

export const hookListeners: Listener[] = [
  orderPlaced.listener(({ db, store }, { id }) => queue(db, store.id, [{ hook: 'afterOrderSaved', orderId: id }])),
  orderStatusChanged.listener(({ db, store }, { order, from }) =>
    queue(db, store.id, [{ hook: 'orderStatusChanged', orderId: order.id, from, to: order.status }]),
  ),
  stockFellLow.listener(({ db, store }, { variantIds }) =>
    queue(
      db,
      store.id,
      variantIds.map((variantId): News => ({ hook: 'stockAtReorderLevel', variantId })),
    ),
  ),
  storeAdded.listener(({ db }, { id }) => queue(db, id, [{ hook: 'storeAdded' }])),
  storeChanged.listener(({ db }, { id }) => queue(db, id, [{ hook: 'storeChanged' }])),
];
