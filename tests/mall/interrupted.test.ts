import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { operator } from '@/lib/cli/super-user';
import { keepListsOf } from '@/lib/engine/catalog/lists/keep-lists';
import { runClone } from '@/lib/engine/mall/clone-store';
import { shapeOf } from '@/lib/engine/mall/copying/table-shape';
import { treatments } from '@/lib/engine/mall/copying/treatments';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { sumTallies } from '@/lib/engine/reports/sum-tallies';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, addProduct, buy, lineOf, statusOf, unique } from '../support/client';
import { anonymous, changeSharing, openStore } from '../support/mall';

async function killed(name, input, atPercent = 101) {
  const child = spawn(
    process.execPath,
    ['--import', 'tsx/esm', 'tests/support/killed-job.ts', JSON.stringify({ name, input, atPercent })],
    { stdio: 'inherit' },
  );
  expect(await once(child, 'close')).toEqual([null, 'SIGKILL']);
}

/** Every row, of any table, that mentions one of these. */
async function rowsMentioning(marks) {
  const selects = treatments.map(
    ({ table }) => sql`select to_jsonb(t)::text as json from ${sql.identifier(shapeOf(table).name)} t`,
  );
  const rows = await mallDb().execute(
    sql`select json from (${sql.join(selects, sql` union all `)}) as all_rows where json ~ ${marks.join('|')} order by 1`,
  );
  return rows.map(({ json }) => json);
}

async function tradingStore(email, slug) {
  const store = await openStore();
  const customer = await addCustomer(store, { email });
  await buy(customer.client, [lineOf(await addProduct(store, { slug, stock: 5 }))]);
  // The worker writes the order's two mails, which follow the welcome.
  await expect.poll(async () => (await store.admin.get('/admin/outbox')).total, { timeout: 30_000 }).toBe(3);
  const opened = await storeById(store.id);
  const { id, poolId, catalogId } = opened;
  // Otherwise another test's sweep of the mall would count this sale between two looks at the rows.
  await runOperation(countSales, { store: opened, actor: system }, {});
  await mallDb().execute(sql`update product_sales set is_shown = true where store_id = ${id}`);
  await keepListsOf(catalogId, null);
  await runOperation(sumTallies, { store: null, actor: system }, {});
  return { ...store, customer, marks: [id, poolId, catalogId, email, slug] };
}

test.for([{ atPercent: 50 }, { atPercent: 101 }])(
  'a change of sharing that is killed leaves every row as it was (%j)',
  async ({ atPercent }) => {
    const [email, slug] = [`${unique('twice')}@example.com`, unique('item')];
    const [host, joiner] = [await tradingStore(email, slug), await tradingStore(email, slug)];
    const wish = { shareCustomersWith: host.slug, shareProductsWith: host.slug };
    const before = await rowsMentioning([...host.marks, ...joiner.marks]);
    await killed('runSharingChange', { slug: joiner.slug, ...wish }, atPercent);

    expect(await rowsMentioning([...host.marks, ...joiner.marks])).toEqual(before);
    expect(await statusOf(joiner.guest, 'POST', '/sessions', joiner.customer)).toBe(201);
    expect((await changeSharing(joiner, wish)).products.joins.slug).toBe(host.slug);
  },
);

test.for([{ ownDatabase: false }, { ownDatabase: true }])(
  'a clone that is killed leaves no store, and its next try makes one (%j)',
  async (fields) => {
    const source = await tradingStore(`${unique('once')}@example.com`, unique('item'));
    const order = { id: randomUUID(), source: source.slug, slug: unique('copy'), name: 'Copy', ...fields };
    const marks = [...source.marks, order.id, order.slug];
    const before = await rowsMentioning(marks);
    await killed('runClone', order);
    const visitor = anonymous.at(`${order.slug}.localhost`);

    expect(await rowsMentioning(marks)).toEqual(before);
    expect(await statusOf(visitor, 'GET', '/products')).toBe(404);
    await runOperation(runClone, operator, order);
    expect((await visitor.get('/products')).total).toBe(1);
  },
);
