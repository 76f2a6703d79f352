// Two years of orders: a hundred are placed, and then copied in SQL.

import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import { documents } from '@/lib/engine/orders/documents/schema';
import { markPaid } from '@/lib/engine/orders/payments/mark-paid';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { payments } from '@/lib/engine/orders/payments/schema';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { createTaxRate } from '@/lib/engine/tax/rates';
import { mallDb } from '@/lib/platform/db/handles';
import { guest, system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';

export const ORIGINALS = 100;
const DAYS = 730;
const ORDERS_PER_BUYER = 5;

const address = { firstName: 'A', lastName: 'Buyer', street: '1 Road', city: 'Tampa', postcode: '33602' };

/** Each has two of the variants. All are paid, one in four has a coupon, and one in ten a refund. */
export async function placeOriginals(store: Store, variantIds: string[]): Promise<void> {
  const staff = { store, actor: system };
  const shopper = { store, actor: guest };
  await runOperation(createTaxRate, staff, { taxClass: 'standard', country: 'US', region: 'FL', rate: '7' });
  const offer = { name: 'Tenth', module: 'order-discount', settings: { percent: '10' }, coupons: [{ code: 'TENTH' }] };
  await runOperation(createPromotion, staff, offer);
  for (let at = 0; at < ORIGINALS; at += 1) {
    const lines = variantIds.slice(2 * at, 2 * at + 2).map((variantId) => ({ variantId, quantity: 1 + (at % 3) }));
    const { id } = await runOperation(createCart, shopper, { lines });
    const { totals } = await runOperation(updateCart, shopper, {
      ...{ id, email: 'buyer@example.com', shippingMethod: 'standard', coupons: at % 4 === 0 ? ['TENTH'] : [] },
      shippingAddress: { ...address, country: 'US', region: 'FL' },
    });
    const { number } = await runOperation(placeOrder, shopper, {
      id,
      paymentMethod: 'cod',
      expectedTotal: totals.total,
    });
    await runOperation(markPaid, staff, { number });
    if (at % 10 === 0) await runOperation(refundOrder, staff, { number, amount: 500 });
  }
}

const renewed = (column: string): SQL => sql`md5(${sql.identifier(column)}::text || copy)::uuid`;

async function copyRows(table: PgTable, copies: number, changes: Record<string, SQL>): Promise<void> {
  const names = Object.values(getTableColumns(table))
    .filter(({ generated }) => !generated)
    .map(({ name }) => toSnakeCase(name));
  const list = (of: (name: string) => SQL | undefined): SQL =>
    sql.join(
      names.map((name) => of(name) ?? sql.identifier(name)),
      sql`, `,
    );
  await mallDb().execute(sql`
    insert into ${table} (${list(() => undefined)}) select ${list((name) => changes[name])}
    from generate_series(1, ${copies}::int) as copy, ${table} order by copy desc`);
}

/** A number below `count`, the same in every run for one row and copy. */
export const drawn = (count: number): SQL => sql`abs(hashtext(id::text || copy) % ${count}::int)`;

/** Over the original's columns and `copy`, which counts from 1 and back in time. */
export interface Variety {
  orders?: Record<string, SQL>;
  lines?: Record<string, SQL>;
}

export async function multiplyOrders(total: number, variety: Variety = {}): Promise<void> {
  const copies = total / ORIGINALS - 1;
  const earlier = { created_at: sql`created_at - copy * make_interval(days => ${DAYS}::int) / ${copies + 1}::int` };
  const numbered = { number: sql`number || '-' || copy` };
  const ofOrder = { id: renewed('id'), order_id: renewed('order_id') };
  await copyRows(orders, copies, {
    ...{ ...earlier, ...numbered, id: renewed('id'), key: renewed('key'), cart_id: renewed('cart_id') },
    email: sql`${drawn(total / ORDERS_PER_BUYER)} || email`,
    ...variety.orders,
  });
  await copyRows(orderLines, copies, { ...ofOrder, ...variety.lines });
  await copyRows(payments, copies, ofOrder);
  await copyRows(documents, copies, {
    ...{ ...earlier, ...numbered, ...ofOrder, counted: sql`counted + copy * ${ORIGINALS}::int` },
    credited_parts: sql`(select coalesce(jsonb_agg(part || jsonb_build_object('key', md5((part ->> 'key') || copy)::uuid)), '[]')
      from jsonb_array_elements(credited_parts) as part)`,
  });
}
