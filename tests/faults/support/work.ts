// What goes on during a kill. Each kind calls `kill` at `moment`, a fraction of its length, sees the work through, and
// answers whether the kill found it under way.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { unique } from '../../support/client';
import { chanceFrom } from './chance';
import { eventually, until } from './patience';
import { anyWish, checkOut, fillCart, insist } from './shops';

const PRODUCTS = 1000;
const SHOPPERS = 4;

const FILE = Buffer.from(
  [
    'Handle,Title,Type,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price',
    ...Array.from({ length: PRODUCTS }, (_, n) => `p-${n},Product ${n},Kind ${n % 10},SKU${n},shopify,5,12.50`),
  ].join('\n'),
);
const NOTHING = { products: 0, variants: 0, movements: 0, listings: 0, prices: 0, categories: 0 };
const WHOLE = { ...Object.fromEntries(Object.keys(NOTHING).map((table) => [table, PRODUCTS])), categories: 10 };

export async function prepareWork(mall, shop) {
  const { sql, root, receivers } = mall;
  /** In milliseconds, from a run without a kill. */
  const lengths = {};

  async function holdings(slug) {
    const [row] = await sql`
      select (select count(*)::int from products where catalog_id = s.catalog_id) products,
        (select count(*)::int from variants where catalog_id = s.catalog_id) variants,
        (select count(*)::int from stock_movements where catalog_id = s.catalog_id) movements,
        (select count(*)::int from listings where store_id = s.id) listings,
        (select count(*)::int from listing_prices where store_id = s.id) prices,
        (select count(*)::int from categories where store_id = s.id) categories
      from stores s where slug = ${slug}`;
    return row;
  }

  const statusOf = async ({ id }) =>
    (await sql`select status from jobs where id = ${id} union all select status from mall_jobs where id = ${id}`)[0]
      .status;

  /** From the kill to the job's end, the store is only ever seen as it was `before`, or whole. */
  async function throughJob(kind, job, slug, before, { victim, moment, kill }) {
    await until(`the ${kind} to begin`, async () => (await statusOf(job)) !== 'queued', 5);
    const began = performance.now();
    await sleep(moment * (lengths[kind] ?? 0));
    kill();
    const outlivedWeb = victim === 'web' && (await statusOf(job)) === 'running';

    const seen = [];
    const status = await eventually(async () => {
      const now = await statusOf(job);
      seen.push(await holdings(slug));
      expect(['done', 'failed']).toContain(now);
      return now;
    });
    lengths[kind] ??= performance.now() - began;
    for (const held of seen) expect([before, WHOLE]).toContainEqual(held);
    expect([status, seen.at(-1)]).toEqual(['done', WHOLE]);
    const { body } = await insist(root.at(`${slug}.localhost`).as(undefined), 'GET', '/products?limit=1');
    expect(body.total).toBe(PRODUCTS);

    const lastTry = () => mall.logLines().find(({ jobId, outcome }) => jobId === job.id && outcome !== 'failed');
    await until(
      'the queue to let go',
      async () => (await sql`select from graphile_worker.jobs where key = ${job.id}`).length === 0,
    );
    await sleep(50);
    return outlivedWeb || (lastTry()?.attempt > 1 && lastTry().outcome === 'done');
  }

  async function cutUpload(staff, slug, { moment, kill }) {
    const headers = { authorization: `Bearer ${staff.token}`, 'content-length': FILE.length };
    const upload = staff.begin('POST', '/api/v1/admin/imports', headers);
    const ended = new Promise((resolve) => upload.on('error', resolve).on('response', resolve));
    upload.write(FILE.subarray(0, 1 + moment * FILE.length));
    await sleep(300);
    kill();
    expect(await ended).toBeInstanceOf(Error);
    expect((await insist(staff, 'GET', '/admin/products')).body.total).toBe(0);
    expect(await sql`select from jobs join stores on stores.id = store_id where slug = ${slug}`).toHaveLength(0);
    return true;
  }

  async function runImport(round, slug = unique('filled')) {
    await root.post('/admin/stores', { slug, name: 'Filled', currency: 'USD', country: 'US' });
    const staff = root.at(`${slug}.localhost`);
    if (round.victim === 'web' && round.isSecond) return cutUpload(staff, slug, round);
    return throughJob('import', await staff.post('/admin/imports', FILE), slug, NOTHING, round);
  }

  async function clone(round) {
    const slug = unique('copy');
    const job = await root.post('/admin/stores/source/clone', { slug, name: 'Copy' });
    const hasLanded = await throughJob('clone', job, slug, undefined, round);
    await until("the clone's webhook", () => receivers.events.some(({ data }) => data.store?.slug === slug));
    return hasLanded;
  }

  const lockedJobs = () => sql`select id, locked_by from graphile_worker.jobs where locked_at is not null`;

  async function checkouts({ victim, moment, kill, chance }) {
    const wishes = Array.from({ length: SHOPPERS }, () => anyWish(shop, chance));
    const carts = await Promise.all(wishes.map((wish) => fillCart(shop.guest, wish)));
    const submitAll = () => Promise.all(carts.map((cart) => checkOut(mall, shop, shop.guest, cart)));
    const began = performance.now();
    const submitted = submitAll();
    let heldJobs = [];
    if (victim === 'worker') {
      // The orders' mail and webhooks are its part in them.
      await until('a job to begin', async () => (await lockedJobs()).length > 0, 5);
      await sleep(moment * lengths.checkouts);
      kill();
      await sleep(100);
      heldJobs = await lockedJobs();
    } else {
      await sleep(moment * (lengths.checkouts ?? 0));
      kill();
    }
    const receipts = await submitted;
    lengths.checkouts ??= performance.now() - began;

    const ordersIn = (all) => all.map(({ order }) => order?.id);
    expect(ordersIn(await submitAll())).toEqual(ordersIn(receipts));
    return heldJobs.length > 0 || receipts.some(({ tries }) => tries > 1);
  }

  await root.post('/admin/mall/webhooks', { name: 'Stores', url: receivers.webhookUrl, events: ['store.created'] });
  const unharmed = { moment: 0, kill() {}, chance: chanceFrom(0) };
  await runImport(unharmed, 'source');
  await clone(unharmed);
  await checkouts(unharmed);
  return { checkouts, import: runImport, clone };
}
