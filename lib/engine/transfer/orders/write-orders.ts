import { sql } from 'drizzle-orm';
import { ordersImported } from '@/lib/engine/orders/events';
import { withRows } from '@/lib/platform/db/records';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { PlannedHistory } from './plan-history';
import type { LineRecord, OrderRecord } from './plan-order';

export interface PlannedOrder {
  id: string;
  customerId: string | null;
  /** Undefined where a stored order keeps its status. Of a stored order, it has only the steps to add. */
  history?: PlannedHistory;
  /** Undefined for a stored order. */
  fresh?: { order: OrderRecord; lines: LineRecord[] };
}

/** The rows to write for one order. They wait on disk as JSON. */
export interface OrderChange {
  isNew: boolean;
  order: { id: string } & Record<string, unknown>;
  lines: object[];
  events: object[];
}

export function changeOf({ id, customerId, history, fresh }: PlannedOrder): OrderChange {
  const { status, shippedAt, confirmedAt, steps = [] } = history ?? {};
  const placed = { kind: 'placed', facts: {}, comment: '', notified: false, createdAt: fresh?.order.createdAt };
  return {
    isNew: fresh !== undefined,
    order: { ...fresh?.order, id, customerId, status: status?.code, stage: status?.stage, shippedAt, confirmedAt },
    lines: fresh?.lines.map((line) => ({ ...line, orderId: id })) ?? [],
    events: (fresh ? [placed, ...steps] : steps).map((step) => ({ ...step, id })),
  };
}

const STANDING = sql`id uuid, "customerId" uuid, status text, stage text, "shippedAt" timestamptz, "confirmedAt" timestamptz`;

/** Rows alone, in a fixed number of statements: none of what follows from a sale follows from these orders. */
export async function writeOrders(context: StoreContext, batch: OrderChange[]): Promise<void> {
  const { db, store } = context;
  // A cart's id opens its order, so it is as unguessable as any other.
  await withRows(
    db,
    batch.flatMap(({ isNew, order }) => (isNew ? order : [])),
    (records) => sql`
      insert into orders (id, customer_id, status, stage, shipped_at, confirmed_at, number, imported_as, email, currency,
        exchange_rate, extra_digits, prices_include_tax, billing_address, shipping_address, shipping_name, payment_name,
        note, tracking_number, subtotal, discount, shipping, fees, tax, total, taxes, total_rows, created_at,
        cart_id, language, shipping_instructions, payment_instructions, tracking_url, extras)
      select *, gen_random_uuid(), ${store.language}::text, '', '', '', '[]' from ${records} as r (${STANDING},
        number text, "importedAs" text, email text, currency text, "exchangeRate" numeric, "extraDigits" int,
        "pricesIncludeTax" boolean, "billingAddress" jsonb, "shippingAddress" jsonb, "shippingName" text,
        "paymentName" text, note text, "trackingNumber" text, subtotal bigint, discount bigint, shipping bigint,
        fees bigint, tax bigint, total bigint, taxes jsonb, "totalRows" jsonb, "createdAt" timestamptz)`,
  );
  await withRows(
    db,
    batch.flatMap(({ lines }) => lines),
    (records) => sql`
      insert into order_lines (order_id, position, variant_id, slug, name, options, sku, image, rates, shipping, quantity,
        unit_price, discount, tax, total, tax_class, took_stock, was_back_ordered)
      select *, 'standard', false, false from ${records} as r ("orderId" uuid, position int, "variantId" uuid, slug text,
        name text, options jsonb, sku text, image text, rates jsonb, shipping text, quantity int, "unitPrice" bigint,
        discount bigint, tax bigint, total bigint)`,
  );
  await withRows(
    db,
    batch.flatMap(({ isNew, order }) => (isNew ? [] : order)),
    (records) => sql`
      update orders set customer_id = coalesce(orders.customer_id, r."customerId"),
        status = coalesce(r.status, orders.status), stage = coalesce(r.stage, orders.stage),
        shipped_at = case when r.status is null then shipped_at else r."shippedAt" end,
        confirmed_at = case when r.status is null then confirmed_at else r."confirmedAt" end
      from ${records} as r (${STANDING}) where orders.id = r.id`,
  );
  await withRows(
    db,
    batch.flatMap(({ events }) => events),
    (records) => sql`
      insert into order_events (order_id, kind, facts, comment, notified, created_at)
      select * from ${records} as r (id uuid, kind text, facts jsonb, comment text, notified boolean, "createdAt" timestamptz)`,
  );
  await ordersImported.emit(context, { ids: batch.map(({ order }) => order.id) });
}
