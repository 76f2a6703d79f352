import { sql } from 'drizzle-orm';
import { isAmongIds } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { alertIfLow } from './low-stock';
import type { stockCauses, stockReasons } from './schema';
import type { VariantRow } from './stock';

type StockReason = (typeof stockReasons)[number];
type Cause = Pick<typeof stockCauses.$inferInsert, 'orderId' | 'note'>;

interface Movement {
  variantId: string;
  change: number;
  balance: number;
  reason: StockReason;
}

/** A change to a variant that is tracked, and that the caller has locked. */
export interface StockMove {
  variant: VariantRow;
  change: number;
  reason: StockReason;
}

async function record(
  { db, actor, now }: StoreContext,
  movements: Movement[],
  { orderId, note = '' }: Cause,
): Promise<void> {
  if (movements.length === 0) return;
  await db.execute(sql`
    with cause as (
      insert into stock_causes (order_id, staff, note) values (${orderId ?? null}, ${staffEmailOf(actor)}, ${note}) returning id
    )
    insert into stock_movements (variant_id, change, balance, reason, cause, created_at)
    select r.*, cause.id, ${now.toISOString()}::timestamptz
    from cause, jsonb_to_recordset(${JSON.stringify(movements)}::jsonb) as r ("variantId" uuid, change int, balance int, reason text)`);
}

export async function moveStock(context: StoreContext, moves: StockMove[], cause: Cause): Promise<void> {
  if (moves.length === 0) return;
  const { db, store, invalidate } = context;
  const movements = moves.map(({ variant, change, reason }) => ({
    variantId: variant.id,
    change,
    balance: found(variant.stock) + change,
    reason,
  }));
  // Pages say only whether there is any. So they change with the last unit and the first, or the last that a bundle needs.
  const moved = await db.execute<{ changesPages: boolean }>(sql`
    update variants set stock = stock + r.change
    from jsonb_to_recordset(${JSON.stringify(movements)}::jsonb) as r ("variantId" uuid, change int)
    where variants.id = r."variantId" and ${isAmongIds(
      sql`variants.id`,
      movements.map(({ variantId }) => variantId),
    )}
    returning exists (
      select from (select 1 union all select quantity from bundle_parts where part_id = variants.id) needed (units)
      where (stock >= units) <> (stock - r.change >= units)) as "changesPages"`);
  await record(context, movements, cause);
  if (moved.some(({ changesPages }) => changesPages)) invalidate(`catalog:${store.catalogId}`);
  await alertIfLow(
    context,
    moves.map(({ variant, change }) => ({ variant, stock: found(variant.stock) + change })),
  );
}

interface Count {
  variantId: string;
  /** Missing for a new variant. */
  before: VariantRow | undefined;
  stock: number | null;
}

/** For stock that has been written as a figure. Stock that is not tracked counts as none. */
export async function recordCounts(context: StoreContext, reason: 'count' | 'import', counts: Count[]): Promise<void> {
  const movements = counts.map(
    ({ variantId, before, stock }): Movement => ({
      variantId,
      change: (stock ?? 0) - (before?.stock ?? 0),
      balance: stock ?? 0,
      reason: before ? reason : 'opening',
    }),
  );
  await record(
    context,
    movements.filter(({ change }) => change !== 0),
    {},
  );
  await alertIfLow(
    context,
    counts.flatMap(({ before, stock }) => (before && stock !== null ? { variant: before, stock } : [])),
  );
}

/** A cloned catalogue has its source's stock and none of its history. */
export async function openLedger(db: Db, catalogId: string, now: Date): Promise<void> {
  await db.execute(sql`
    insert into stock_movements (catalog_id, variant_id, change, balance, reason, created_at)
    select catalog_id, id, stock, stock, 'opening', ${now.toISOString()}::timestamptz
    from variants where catalog_id = ${catalogId} and stock <> 0`);
}
