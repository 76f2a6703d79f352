import { type SQL, sql } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { variants } from './schema';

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

/** Takes all of the stock asked for, or none. Each variant may appear once. */
export async function takeStock({ db, store, invalidate }: StoreContext, demands: Demand[]): Promise<void> {
  const ids = demands.map((demand) => demand.variantId);
  const tracked = await lockVariants(db, sql`${isAnyOf(variants.id, ids)} and ${variants.stock} is not null`);
  if (tracked.length === 0) return;

  for (const demand of demands) {
    const stock = tracked.find((variant) => variant.id === demand.variantId)?.stock ?? Number.POSITIVE_INFINITY;
    if (stock < demand.quantity) throw outOfStock(demand, stock);
    // Pages say only whether there is any, so they change with the last unit alone.
    if (stock === demand.quantity) invalidate(`catalog:${store.catalogId}`);
  }
  await db.execute(sql`
    update variants set stock = stock - demand.quantity
    from unnest(${sql.param(ids)}::uuid[], ${sql.param(demands.map((demand) => demand.quantity))}::int[])
      as demand (id, quantity)
    where variants.id = demand.id and stock is not null`);
}
