import { describe, expect, test } from 'vitest';
import { productSales } from '@/lib/engine/catalog/sales/schema';
import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { showNewSales } from '@/lib/engine/marketing/sales/sweeps';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { alsoBought } from '@/lib/engine/upkeep/jobs/also-bought';
import { catchUp, onInvalidation } from '@/lib/platform/cache/invalidation';
import { mallDb, storeReader } from '@/lib/platform/db/handles';
import { runScheduled } from '../schedules/support';
import { addProduct, buy, lineOf, readyCart, submitCart } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';
import { relate, runJob, runSweep, slugsOf } from './support';

const store = await openStore();
const some = (count, at = store) => Promise.all(Array.from({ length: count }, () => addProduct(at)));
const related = (at, { slug }) => at.guest.get(`/products/${slug}/related`);
const unpublish = ({ slug }) => store.admin.patch(`/admin/products/${slug}`, { published: false });

async function unitsOf(at, ...products) {
  const rows = await storeReader(await storeById(at.id))
    .select()
    .from(productSales);
  return products.map(({ id }) => rows.find(({ productId }) => productId === id)?.units ?? 0);
}

test('related products keep their order, show once each and never as drafts, on the page and in the cart', async () => {
  const [main, a, b, c, d, draft] = await some(6);
  await relate(store, main, { accessories: [b, draft, a], upSells: [a], crossSells: [d, draft, c, b] });
  await unpublish(draft);
  const lists = await related(store, main);
  expect([lists.accessories, lists.upSells, lists.crossSells].map(slugsOf)).toEqual([[b, a], [], [d, c]].map(slugsOf));
  expect((await relate(store, main, { upSells: [] })).accessories).toEqual(slugsOf([b, draft, a]));

  const cart = await store.guest.post('/carts', { lines: [lineOf(main), lineOf(c)] });
  expect(slugsOf((await store.guest.get(`/carts/${cart.id}/suggestions`)).crossSells)).toEqual(slugsOf([d, b]));
  await expect(related(store, draft)).rejects.toThrow(/404/);
});

test("a relation to itself, to a sibling's product or in a chain of dependents is refused, and each store has its own", async () => {
  const next = await openStore({ shareProductsWith: store.slug });
  const [[main, extra, other], [foreign]] = [await some(3), await some(1, next)];
  await relate(store, main, { dependents: [extra] });
  for (const [product, lists] of [
    [main, { upSells: [main] }],
    [main, { upSells: [foreign] }],
    [extra, { dependents: [other] }],
    [other, { dependents: [main] }],
  ])
    await expect(relate(store, product, lists)).rejects.toThrow(/422/);

  await next.admin.post('/admin/listings', { products: slugsOf([main, extra]) });
  await buy(next.guest, [lineOf(extra), lineOf(foreign)]);
  await relate(next, main, { crossSells: [foreign] });
  await runJob(next, countSales);
  expect([await unitsOf(store, extra), await unitsOf(next, extra)]).toEqual([[0], [1]]);

  await changeSharing(next, { shareProductsWith: null });
  const copy = await cloneStore(next);
  for (const at of [next, copy]) expect(slugsOf((await related(at, main)).crossSells)).toEqual([foreign.slug]);
  expect([slugsOf((await related(next, extra)).alsoBought), (await related(copy, extra)).alsoBought]).toEqual([
    [foreign.slug],
    [],
  ]);
});

describe('a warranty', async () => {
  const [radio, lamp] = [await addProduct(store, { name: 'Radio' }), await addProduct(store, { name: 'Lamp' })];
  const terms = ['2', '5'].map((years) => ({ options: { Years: years }, price: 500 }));
  const warranty = await addProduct(store, { name: 'Warranty', variants: terms });
  const longer = { variantId: warranty.variants[1].id, quantity: 1 };
  for (const main of [radio, lamp]) await relate(store, main, { dependents: [warranty] });
  const quantities = ({ lines }) => lines.map(({ name, quantity }) => `${quantity} ${name}`);

  test('is added only beside its product, one for each unit over all its variants', async () => {
    const { id } = await store.guest.post('/carts', {});
    const add = (line) => store.guest.request('POST', `/carts/${id}/lines`, line);
    expect((await add(lineOf(warranty))).body).toMatchObject({
      code: 'needs_product',
      detail: expect.stringContaining('Lamp or Radio'),
    });
    await add(lineOf(radio));
    expect(slugsOf((await store.guest.get(`/carts/${id}/suggestions`)).dependents)).toEqual([warranty.slug]);
    expect([(await add(lineOf(warranty))).status, (await add(longer)).status]).toEqual([200, 409]);
    await add(lineOf(lamp));
    const { body } = await add(longer);
    expect(quantities(body)).toEqual(['1 Radio', '1 Warranty', '1 Lamp', '1 Warranty']);
    expect((await store.guest.request('PATCH', `/carts/${id}/lines/${body.lines[1].id}`, { quantity: 2 })).status).toBe(
      409,
    );
  });

  test('goes down with its product, and out with it', async () => {
    const { id, lines } = await store.guest.post('/carts', { lines: [lineOf(radio, 3), lineOf(warranty, 3)] });
    const path = `/carts/${id}/lines/${lines[0].id}`;
    expect(quantities(await store.guest.patch(path, { quantity: 2 }))).toEqual(['2 Radio', '2 Warranty']);
    expect((await store.guest.delete(path)).lines).toEqual([]);
  });

  test('cannot be ordered without its product, or more often', async () => {
    for (const lines of [[lineOf(warranty)], [lineOf(warranty, 2), lineOf(radio)]]) {
      const cart = await readyCart(store.guest, lines);
      expect(cart.lines[0]).toMatchObject({ lacksProduct: true, available: lines.length - 1 });
      expect(await submitCart(store.guest, cart)).toMatchObject({ status: 409, body: { code: 'needs_product' } });
    }
    expect((await buy(store.guest, [lineOf(warranty, 2), lineOf(radio), lineOf(lamp)])).totals.total).toBe(3000);
  });

  test('says what it needs, without naming a draft', async () => {
    await unpublish(lamp);
    expect((await related(store, warranty)).needs).toEqual({
      products: [{ slug: radio.slug, name: 'Radio' }],
      more: 0,
    });
  });
});

test('units sold and "also bought" count confirmed orders once, and forget a cancelled one', async () => {
  const [main, often, once, unpaid, draft] = await some(5);
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const first = await buy(store.guest, [lineOf(main, 2), lineOf(once, 5), lineOf(often)]);
  await buy(store.guest, [lineOf(main), lineOf(often), lineOf(draft)]);
  await buy(store.guest, [lineOf(main), lineOf(unpaid)], 'test-gateway');
  await unpublish(draft);
  await Promise.all([runJob(store, countSales), runJob(store, countSales)]);
  expect(await unitsOf(store, main, often, once, unpaid)).toEqual([3, 2, 5, 0]);
  expect(slugsOf((await related(store, main)).alsoBought)).toEqual(slugsOf([often, once]));

  await store.admin.post(`/admin/orders/${first.number}/status`, { status: 'cancelled' });
  expect(await alsoBought.storesWithWork(mallDb())).toContainEqual({ storeId: store.id });
  await runScheduled(alsoBought, store);
  expect(await unitsOf(store, main, often, once)).toEqual([1, 1, 0]);
  expect(slugsOf((await related(store, main)).alsoBought)).toEqual([often.slug]);
});

test('new figures drop the cached pages once, however many sales made them', async () => {
  const own = await openStore();
  const [product] = await some(1, own);
  await catchUp(null);
  let drops = 0;
  onInvalidation((tag) => {
    if (tag === `store:${own.id}`) drops += 1;
  });
  const dropsDuring = async (work) => {
    drops = 0;
    await work();
    await catchUp(null);
    return drops;
  };
  const sellAndShow = async () => {
    for (const _ of [1, 2, 3]) await buy(own.guest, [lineOf(product)]).then(() => runJob(own, countSales));
    await runSweep(showNewSales);
  };
  // This process hears its own tag twice: at once, and from the database.
  expect([1, 2]).toContain(await dropsDuring(sellAndShow));
  expect(await dropsDuring(() => runSweep(showNewSales))).toBe(0);
});
