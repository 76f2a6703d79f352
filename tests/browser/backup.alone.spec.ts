import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Cluster } from '@/lib/cli/postgres/cluster';
import { superUser, superUserCredentials } from '../support/browser';
import { addProduct, anAddress, Client, lineOf } from '../support/client';
import { freePort, galleria } from '../support/mall-process';
import { onDatabase, tableDigests } from '../support/table-digests';
import { expectConfirmation, field, press, signInAt } from './admin-support';
import { expect, test } from './fixtures';

const source = process.env.TEST_MALL_FOLDER;
test.skip(!source, 'TEST_MALL_FOLDER does not name the data folder of the mall');
test.describe.configure({ mode: 'serial', timeout: 300_000 });

const MOST_ORDERS_EACH = 150;
const SLOW = { timeout: 150_000 };
let scratch;
let copy;
let product;

test.afterAll(async () => {
  await copy?.process.stop();
  if (scratch) rmSync(scratch, { recursive: true });
});

const clusterIn = (folder) => new Cluster(folder, JSON.parse(readFileSync(path.join(folder, 'secrets.json'))).database);

async function succeeds(words, settings) {
  const run = galleria(words, settings);
  expect(await run.exited, run.stderr).toBe(0);
}

async function buyOne(guest) {
  const { id } = await guest.post('/carts', { lines: [lineOf(product)] });
  const details = { email: 'buyer@example.com', shippingAddress: { ...anAddress, region: 'FL' }, paymentMethod: 'cod' };
  const { totals } = await guest.patch(`/carts/${id}`, details);
  await guest.post(`/carts/${id}/checkout`, { paymentMethod: 'cod', expectedTotal: totals.total });
}

function keepBuying(guest) {
  const buying = { orders: 0, isOver: false };
  const buyers = [1, 2].map(async () => {
    for (let turn = 0; turn < MOST_ORDERS_EACH && !buying.isOver; turn += 1) {
      await buyOne(guest);
      buying.orders += 1;
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  });
  buying.stop = () => {
    buying.isOver = true;
    return Promise.all(buyers);
  };
  return buying;
}

const inconsistencies = (sql) => sql`
  select 'stock' as fault, v.id from variants v join stock_movements m on (m.catalog_id, m.variant_id) = (v.catalog_id, v.id)
    where v.id = ${product.variants[0].id} group by v.id, v.stock
    having v.stock <> sum(change) or v.stock <> 1000 - (select sum(quantity) from order_lines where variant_id = v.id)
  union all select 'order', o.id from orders o left join order_lines l on (l.store_id, l.order_id) = (o.store_id, o.id)
    where o.store_id = (select id from stores where slug = 'oakum') group by o.id, o.subtotal
    having o.subtotal is distinct from sum(quantity * unit_price)`;

test('the demo mall, backed up during checkouts, is restored to its snapshot and sells again', async () => {
  scratch = mkdtempSync(path.join(tmpdir(), 'galleria-restored-'));
  const [file, folder] = [path.join(scratch, 'mall.zip'), path.join(scratch, 'data')];
  const oakum = (await superUser()).at('oakum.localhost');
  product = await addProduct({ admin: oakum }, { stock: 1000 });
  const buying = keepBuying(oakum.as(undefined));
  await expect.poll(() => buying.orders).toBeGreaterThan(2);

  const snapshot = await onDatabase(clusterIn(source).url, (pool) =>
    pool.begin('isolation level repeatable read', async (sql) => {
      const [{ id }] = await sql`select pg_export_snapshot() as id`;
      await succeeds(['backup', '--output', file, '--snapshot', id], { GALLERIA_DATA_DIR: source });
      await buying.stop();
      const [{ stock }] = await sql`select stock from variants where id = ${product.variants[0].id}`;
      return { digests: await tableDigests(sql), stock };
    }),
  );
  expect(buying.orders).toBeGreaterThan(1000 - snapshot.stock);

  await succeeds(['restore', file], { GALLERIA_DATA_DIR: folder });
  const cluster = clusterIn(folder);
  await cluster.start();
  const [digests, faults] = await onDatabase(cluster.url, async (sql) => [
    await tableDigests(sql),
    await inconsistencies(sql),
  ]).finally(() => cluster.stop());
  // The scheduler's clock alone starts afresh.
  expect(digests).toEqual({ ...snapshot.digests, schedule_clock: '0 rows ' });
  expect([...faults]).toEqual([]);

  const port = await freePort();
  const settings = { PORT: `${port}`, GALLERIA_DATA_DIR: folder, GALLERIA_HOST: 'moved.localhost' };
  const guest = new Client((request) => fetch(request), `http://127.0.0.1:${port}`, 'oakum.moved.localhost');
  copy = { process: galleria(['start'], settings), url: `http://moved.localhost:${port}`, guest };
  await copy.process.ready;
  copy.root = guest.as((await guest.post('/admin/sessions', superUserCredentials)).token);
  await buyOne(guest);

  expect(await stockOfCopy()).toBe(snapshot.stock - 1);
  expect(copy.process.stdout).not.toContain('Stocking the demo');
});

const stockOfCopy = async () => (await copy.root.get(`/admin/products/${product.slug}`)).variants[0].stock;

test('a super user schedules, takes, downloads and restores a backup on the screen', async ({ page }) => {
  await signInAt(page, `${copy.url}/admin/backups`, superUserCredentials);
  await page.getByRole('link', { name: 'Change the schedule' }).click();
  await field(page, 'Run this job on its schedule').check();
  await field(page, 'Repeat').selectOption('Every week');
  await field(page, 'Day').selectOption('Tuesday');
  await press(page, 'Save');
  await expectConfirmation(page, 'The schedule was saved.');
  await page.goto(`${copy.url}/admin/backups`);
  await expect(page.getByText('The next backup is due')).toBeVisible();

  await press(page, 'Back up now');
  await expect(page.getByRole('link', { name: 'Download' })).toBeVisible(SLOW);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  expect(statSync(await download.path()).size).toBeGreaterThan(1_000_000);
  const stock = await stockOfCopy();
  await buyOne(copy.guest);

  await page.getByLabel('Upload a backup').setInputFiles(await download.path());
  await expect(page.getByText(/restore \S+-uploaded\.zip --overwrite/)).toBeVisible(SLOW);
  await field(page, 'Type moved.localhost to confirm').fill('moved.localhost');
  await press(page, 'Replace the whole mall');
  await expect(page.getByText('The mall is being restored')).toBeVisible();
  await expect(page.getByText('The mall was restored from a backup')).toBeVisible(SLOW);

  await expect(page.getByText('Taken before a restore')).toBeVisible();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  expect(await stockOfCopy()).toBe(stock);
  await buyOne(copy.guest);
  expect(copy.process.stdout).not.toContain('"level":"error"');
});

test('the command restores over a running mall only when told to, and the mall then sells again', async () => {
  const [words, settings] = [
    ['restore', path.join(scratch, 'mall.zip')],
    { GALLERIA_DATA_DIR: path.join(scratch, 'data') },
  ];
  const stock = await stockOfCopy();
  expect(await galleria(words, settings).exited).toBe(1);
  expect(await stockOfCopy()).toBe(stock);

  await succeeds([...words, '--overwrite'], settings);
  const signIn = () => copy.guest.post('/admin/sessions', superUserCredentials);
  await expect(async () => Object.assign(copy, { root: copy.guest.as((await signIn()).token) })).toPass(SLOW);
  expect(await stockOfCopy()).toBe(stock + 2);
  await buyOne(copy.guest);
});
