import { type SQL, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import { variants } from './schema';
import type { StockMove } from './stock-ledger';
import { moveStock } from './stock-ledger';

export type VariantRow = typeof variants.$inferSelect;

interface Demand {
  variantId: string;
  name: string;
  quantity: number;
}

/** Whatever writes to variants locks them here first. All lock in the same order, so none can deadlock. */
export function lockVariants(db: Db, where: SQL): Promise<VariantRow[]> {
  return db.select().from(variants).where(where).orderBy(variants.id).for('no key update');
}

export function outOfStock({ variantId, name }: Omit<Demand, 'quantity'>, available: number, field?: string): Problem {
  return new Problem('out_of_stock', { field, values: { name, available }, details: { variantId, available } });
}

/** Takes all of the stock asked for, or none, and answers with the variants that are tracked. Each may appear once. */
export async function takeStock(context: StoreContext, orderId: string, demands: Demand[]): Promise<Set<string>> {
  const tracked = await lockTracked(context.db, demands, isListedHere);
  const moves = demands.flatMap((demand): StockMove[] => {
    const variant = tracked.get(demand.variantId);
    if (!variant) return [];
    const isShort = found(variant.stock) < demand.quantity;
    if (isShort && !context.store.allowsBackOrders) throw outOfStock(demand, Math.max(0, found(variant.stock)));
    return [{ variant, change: -demand.quantity, reason: isShort ? 'back-order' : 'sale' }];
  });
  await moveStock(context, moves, { orderId });
  return new Set(tracked.keys());
}

/** An order's line keeps a variant's id for ever, and after a change of sharing that id can be a sibling's variant. */
export async function putStockBack(
  context: StoreContext,
  orderId: string,
  reason: 'cancellation' | 'return',
  units: Omit<Demand, 'name'>[],
): Promise<void> {
  const wasTakenFrom = sql`exists (
    select from stock_movements m join stock_causes c on c.id = m.cause
    where m.variant_id = ${variants.id} and c.order_id = ${orderId})`;
  const tracked = await lockTracked(context.db, units, sql`(${isListedHere} or ${wasTakenFrom})`);
  const moves = units.flatMap(({ variantId, quantity }): StockMove[] => {
    const variant = tracked.get(variantId);
    return variant && quantity > 0 ? [{ variant, change: quantity, reason }] : [];
  });
  await moveStock(context, moves, { orderId });
}

export const isListedHere = sql`exists (select from listings where product_id = ${variants.productId})`;

async function lockTracked(db: Db, wanted: { variantId: string }[], isOurs: SQL): Promise<Map<string, VariantRow>> {
  const ids = wanted.map(({ variantId }) => variantId);
  const rows = await lockVariants(
    db,
    sql`${isAnyOf(variants.id, ids)} and ${variants.stock} is not null and ${isOurs}`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}
