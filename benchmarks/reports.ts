// `npm run bench:reports`: the time of the dashboard's figures and of each report. docs/reports.md gives the method.

import { sql } from 'drizzle-orm';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { AWAITING_PAYMENT } from '@/lib/engine/orders/statuses';
import { getOverview } from '@/lib/engine/reports/overview';
import { runReport } from '@/lib/engine/reports/run-report';
import { mallDb } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { addDays } from '@/lib/platform/time/days';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { multiplyOrders, ORIGINALS, placeOriginals } from './support/order-history';
import { say } from './support/output';
import { inTemporaryStore } from './support/temporary-store';

const ORDERS = 100_000;
const TIMED_ROUNDS = 5;

async function addProducts(store: Store): Promise<string[]> {
  const variantIds: string[] = [];
  for (let at = 0; at < 2 * ORIGINALS; at += 1) {
    const product = { slug: `p-${at}`, name: `Product ${at}`, variants: [{ price: 999 + at }] };
    const { variants } = await runOperation(createProduct, { store, actor: system }, product);
    variantIds.push(...variants.map(({ id }) => id));
  }
  return variantIds;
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
  await placeOriginals(store, await addProducts(store));
  await multiplyOrders(ORDERS);
  // Autovacuum would do this a minute later, in the middle of the timing.
  await mallDb().execute(sql`vacuum analyze`);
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
