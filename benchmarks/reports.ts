// `npm run bench:reports`: the time of the dashboard's figures and of each report. docs/reports.md gives the method.

import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import { createCart, updateCart } from '@/lib/engine/cart/carts';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { documents } from '@/lib/engine/orders/documents/schema';
import { markPaid } from '@/lib/engine/orders/payments/mark-paid';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { payments } from '@/lib/engine/orders/payments/schema';
import { placeOrder } from '@/lib/engine/orders/place-order';
import { orderLines, orders } from '@/lib/engine/orders/schema';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { AWAITING_PAYMENT } from '@/lib/engine/orders/statuses';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { getOverview } from '@/lib/engine/reports/overview';
import { runReport } from '@/lib/engine/reports/run-report';
import { createTaxRate } from '@/lib/engine/tax/rates';
import { mallDb } from '@/lib/platform/db/handles';
import { guest, system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { addDays } from '@/lib/platform/time/days';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { say } from './support/output';
import { inTemporaryStore } from './support/temporary-store';

const ORIGINALS = 100;
const COPIES = 999;
const BUYERS = 20_000;
const DAYS = 730;
const TIMED_ROUNDS = 5;

const address = { firstName: 'A', lastName: 'Buyer', street: '1 Road', city: 'Tampa', postcode: '33602' };

/** Each has two products of its own. One in four has a coupon, and one in ten a refund. */
async function placeOriginals(store: Store): Promise<void> {
  const staff = { store, actor: system };
  const shopper = { store, actor: guest };
  await runOperation(createTaxRate, staff, { taxClass: 'standard', country: 'US', rate: '7' });
  const offer = { name: 'Tenth', module: 'order-discount', settings: { percent: '10' }, coupons: [{ code: 'TENTH' }] };
  await runOperation(createPromotion, staff, offer);
  for (let at = 0; at < ORIGINALS; at += 1) {
    const lines = [];
    for (const slug of [`first-${at}`, `second-${at}`]) {
      const { variants } = await runOperation(createProduct, staff, {
        slug,
        name: slug,
        variants: [{ price: 999 + at }],
      });
      lines.push(...variants.map(({ id }) => ({ variantId: id, quantity: 1 + (at % 3) })));
    }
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

async function copyRows(table: PgTable, changes: Record<string, SQL>): Promise<void> {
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
    from generate_series(1, ${COPIES}::int) as copy, ${table} order by copy desc`);
}

async function multiplyOrders(): Promise<void> {
  const earlier = { created_at: sql`created_at - copy * make_interval(days => ${DAYS}::int) / ${COPIES + 1}::int` };
  const numbered = { number: sql`number || '-' || copy` };
  const ofOrder = { id: renewed('id'), order_id: renewed('order_id') };
  await copyRows(orders, {
    ...{ ...earlier, ...numbered, id: renewed('id'), key: renewed('key'), cart_id: renewed('cart_id') },
    email: sql`abs(hashtext(id::text || copy) % ${BUYERS}::int) || email`,
  });
  await copyRows(orderLines, ofOrder);
  await copyRows(payments, ofOrder);
  await copyRows(documents, {
    ...{ ...earlier, ...numbered, ...ofOrder, counted: sql`counted + copy * ${ORIGINALS}::int` },
    credited_parts: sql`(select coalesce(jsonb_agg(part || jsonb_build_object('key', md5((part ->> 'key') || copy)::uuid)), '[]')
      from jsonb_array_elements(credited_parts) as part)`,
  });
  // Autovacuum would do this a minute later, in the middle of the timing.
  await mallDb().execute(sql`vacuum analyze`);
}

async function medianTime(work: () => Promise<unknown>): Promise<string> {
  const times: number[] = [];
  for (let round = 0; round < TIMED_ROUNDS; round += 1) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return `${times.sort((a, b) => a - b)[Math.floor(TIMED_ROUNDS / 2)]?.toFixed(0)} ms`;
}

/** All that the page asks of the orders: its figures, the best products, the counts of things to do, and the latest. */
function readDashboard(staff: Caller, from: string): Promise<unknown> {
  const chores = [{ needs: 'attention' }, { needs: 'refund' }, { needs: 'shipping' }, { status: AWAITING_PAYMENT }];
  return Promise.all([
    runOperation(getOverview, staff, { from }),
    runOperation(runReport, staff, { code: 'products', from, compare: false, limit: 1 }),
    ...[...chores, {}].map((filter) => runOperation(listOrders, staff, { ...filter, limit: 6 })),
  ]);
}

await inTemporaryStore(async (store) => {
  await placeOriginals(store);
  await multiplyOrders();
  const staff = { store, actor: system };
  for (const days of [30, 365]) {
    const from = addDays(dayAt(new Date(), store.timeZone), 1 - days);
    const { figure } = await runOperation(runReport, staff, { code: 'sales', from, figure: 'orders' });
    say(`${days} days: ${figure.total} orders, compared with ${figure.previous}`);
    say(`  dashboard: ${await medianTime(() => readDashboard(staff, from))}`);
    for (const code of ['sales', 'statuses', 'products', 'customers', 'tax', 'promotions', 'coupons'])
      say(`  ${code}: ${await medianTime(() => runOperation(runReport, staff, { code, from }))}`);
  }
});
