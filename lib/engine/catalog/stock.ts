import { type SQL, sql } from 'drizzle-orm';
import { isAmongIds } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, Problem } from '@/lib/platform/operations/problem';
import { shareStock } from './bundles/share-stock';
import { variants } from './schema';
import type { StockMove } from './stock-ledger';
import { moveStock } from './stock-ledger';

export type VariantRow = typeof variants.$inferSelect;

interface Units {
  variantId: string;
  quantity: number;
}

/** A line of a cart or an order. A bundle's units are those of its parts. */
interface Demand<Part extends Units = Units> extends Units {
  name: string;
  parts: Part[];
}

type Taken = { tookStock: boolean };

/** Whatever writes to variants locks them here first. All lock in the same order, so none can deadlock. */
export function lockVariants(db: Db, where: SQL): Promise<VariantRow[]> {
  return db.select().from(variants).where(where).orderBy(variants.id).for('no key update');
}

/** `sharesStock` says that there would be more, but for the other lines. */
export function outOfStock(
  { variantId, name, sharesStock }: { variantId: string; name: string; sharesStock?: boolean },
  available: number,
  field?: string,
): Problem {
  const reason = sharesStock ? 'refusals.sharedStock' : undefined;
  return new Problem('out_of_stock', { field, reason, values: { name, available }, details: { variantId, available } });
}

/** By variant, added up over the lines that need it. */
function unitsIn(lines: Demand[]): Map<string, number> {
  const units = new Map<string, number>();
  for (const line of lines) {
    const needs = line.parts.length > 0 ? line.parts : [{ variantId: line.variantId, quantity: 1 }];
    for (const { variantId, quantity } of needs)
      units.set(variantId, (units.get(variantId) ?? 0) + quantity * line.quantity);
  }
  return units;
}

/** The refusal names the line, since a shopper may know nothing of its parts' stock. */
function requireCovered(lines: Demand[], tracked: Map<string, VariantRow>): void {
  const withStock = <Item extends Units>(item: Item): Item & { stock: number | null } => ({
    ...item,
    stock: tracked.get(item.variantId)?.stock ?? null,
  });
  const claims = lines.map((line) => ({ ...withStock(line), parts: line.parts.map(withStock) }));
  shareStock(claims).forEach((covered, at) => {
    const claim = found(claims[at]);
    if (covered !== null && covered < claim.quantity)
      throw outOfStock({ ...claim, sharesStock: shareStock([claim])[0] !== covered }, covered);
  });
}

/** Takes all of the stock asked for, or none, and answers with the variants that are tracked. */
export async function takeStock(context: StoreContext, orderId: string, lines: Demand[]): Promise<Set<string>> {
  const units = unitsIn(lines);
  const tracked = await lockTracked(context.db, orderId, [...units.keys()]);
  if (!context.store.allowsBackOrders) requireCovered(lines, tracked);
  const moves = [...tracked.values()].map((variant): StockMove => {
    const quantity = found(units.get(variant.id));
    return { variant, change: -quantity, reason: found(variant.stock) < quantity ? 'back-order' : 'sale' };
  });
  await moveStock(context, moves, { orderId });
  return new Set(tracked.keys());
}

/** Puts back what these lines of an order took, whatever their bundles are made of now. */
export async function putStockBack(
  context: StoreContext,
  orderId: string,
  reason: 'cancellation' | 'return',
  lines: (Demand<Units & Taken> & Taken)[],
): Promise<void> {
  const units = unitsIn(
    lines
      .map((line) => ({ ...line, parts: line.parts.filter(({ tookStock }) => tookStock) }))
      .filter(({ tookStock, parts, quantity }) => quantity > 0 && (tookStock || parts.length > 0)),
  );
  const tracked = await lockTracked(context.db, orderId, [...units.keys()]);
  const moves = [...tracked.values()].map((variant) => ({ variant, change: found(units.get(variant.id)), reason }));
  await moveStock(context, moves, { orderId });
}

export const isListedHere = sql`exists (select from listings where product_id = ${variants.productId})`;

const isPartHere = sql`exists (
  select from bundle_parts join listings on listings.product_id = bundle_parts.product_id where part_id = ${variants.id})`;

/** An order's line keeps a variant's id for ever, and after a change of sharing that id can be a sibling's variant. */
async function lockTracked(db: Db, orderId: string, ids: string[]): Promise<Map<string, VariantRow>> {
  const wasTakenFrom = sql`exists (
    select from stock_movements m join stock_causes c on c.id = m.cause
    where m.variant_id = ${variants.id} and c.order_id = ${orderId})`;
  const isOurs = sql`(${isListedHere} or ${isPartHere} or ${wasTakenFrom})`;
  const rows = await lockVariants(
    db,
    sql`${isAmongIds(variants.id, ids)} and ${variants.stock} is not null and ${isOurs}`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}
