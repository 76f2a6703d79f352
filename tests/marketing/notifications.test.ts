import { expect, test } from 'vitest';
import {
  findPriceWatches,
  findRestocked,
  mailPriceDrops,
  mailRestocked,
} from '@/lib/engine/marketing/notifications/jobs';
import { MOST_PER_GUEST } from '@/lib/engine/marketing/notifications/requests';
import { addBundle } from '../goods/goods';
import { addGroup, addList, addMember } from '../prices/pricing';
import { addCustomer, addProduct, lineOf, statusOf, unique } from '../support/client';
import { changeSharing, openStore } from '../support/mall';
import { runJob, runSweep } from './support';

const store = await openStore();
const DAY_MS = 86_400_000;
const inDays = (days) => new Date(Date.now() + days * DAY_MS);
const anEmail = () => `${unique('guest')}@example.com`;

const ask = (client, product, email, headers = {}, at = 0) =>
  client.request(
    'POST',
    `/products/${product.slug}/stock-notifications`,
    { variantId: product.variants[at].id, email },
    headers,
  );
const change = (at, product, fields) =>
  at.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: product.variants[0].id, ...fields }] });
const waiting = async (at, email) => (await at.admin.get(`/admin/notifications?q=${email}`)).total;

async function mailsTo(at, email) {
  const { items } = await at.admin.get(`/admin/outbox?q=${email}`);
  const news = items.filter(({ subject }) => !subject.startsWith('Welcome'));
  return Promise.all(news.map(({ id }) => at.admin.get(`/admin/outbox/${id}`)));
}

test('a guest is mailed once when the variant is back, and neither before nor while it is a draft', async () => {
  const product = await addProduct(store, { name: 'Lamp', stock: 0 });
  const email = anEmail();
  for (const typed of [email, email.toUpperCase()]) expect((await ask(store.guest, product, typed)).status).toBe(201);
  await ask((await addCustomer(store, { email })).client, product);
  await runJob(store, mailRestocked);
  await store.admin.patch(`/admin/products/${product.slug}`, { published: false });
  await change(store, product, { stock: 3 });
  await runJob(store, mailRestocked);
  expect(await mailsTo(store, email)).toEqual([]);

  await store.admin.patch(`/admin/products/${product.slug}`, { published: true });
  await Promise.all([runJob(store, mailRestocked), runJob(store, mailRestocked)]);
  await runJob(store, mailRestocked);
  expect(await mailsTo(store, email)).toMatchObject([
    { subject: 'Back in stock: Lamp', body: expect.stringContaining('$10.00') },
  ]);
  expect(await waiting(store, email)).toBe(0);
});

test("the sweep finds stock that a sibling brought back, and writes in the shopper's language and currency", async () => {
  const next = await openStore({ shareProductsWith: store.slug });
  await next.admin.post('/admin/languages', { language: 'de' });
  await next.admin.post('/admin/currencies', { code: 'EUR', rate: '0.5' });
  const product = await addProduct(store, { name: 'Lamp', stock: 0 });
  await next.admin.post('/admin/listings', { products: [product.slug] });
  const email = anEmail();
  await ask(next.guest, product, email, { 'galleria-language': 'de', 'galleria-currency': 'EUR' });
  expect(await waiting(store, email)).toBe(0);

  await change(store, product, { stock: 1 });
  await runSweep(findRestocked);
  await expect.poll(() => mailsTo(next, email), { timeout: 20_000 }).toHaveLength(1);
  const [{ subject, body }] = await mailsTo(next, email);
  expect(subject).toBe('Wieder lieferbar: Lamp');
  expect(body).toMatch(/5,00\s€/);
  expect(body).toContain(`${next.url}/de/products/${product.slug}?currency=EUR`);
});

test('a bundle is back once its scarcest part makes one', async () => {
  const cup = await addProduct(store, { stock: 0 });
  const email = anEmail();
  await ask(store.guest, await addBundle(store, [lineOf(cup, 2)]), email);
  for (const stock of [1, 2]) {
    await change(store, cup, { stock });
    await runJob(store, mailRestocked);
    expect(await mailsTo(store, email)).toHaveLength(stock - 1);
  }
});

test('a guest can ask only about what is sold out, for a few variants, and is forgotten in time', async () => {
  const variants = Array.from({ length: MOST_PER_GUEST + 2 }, (_, at) => ({
    options: { Size: `${at}` },
    price: 100,
    stock: at ? 0 : 5,
  }));
  const product = await addProduct(store, { variants });
  const email = anEmail();
  const answers = await Promise.all(variants.map((_, at) => ask(store.guest, product, email, {}, at)));
  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(MOST_PER_GUEST).fill(201), 409, 429]);
  expect((await ask(store.guest, product, 'nobody', {}, 1)).status).toBe(422);
  expect((await ask(store.guest, product, undefined, {}, 1)).status).toBe(422);
  expect(await statusOf(store.guest, 'POST', `/products/${product.slug}/price-notifications`)).toBe(401);

  await runSweep(findPriceWatches, inDays(40));
  expect(await waiting(store, email)).toBe(MOST_PER_GUEST);
  await runSweep(findPriceWatches, inDays(370));
  expect(await waiting(store, email)).toBe(0);
});

test('a watcher hears of a lower price or a special, at most once a day, until the link in a mail stops it', async () => {
  const product = await addProduct(store, { name: 'Lamp' });
  const { client, email } = await addCustomer(store);
  await client.post(`/products/${product.slug}/price-notifications`);
  const subjectsAfter = async (days, price) => {
    if (price) await change(store, product, { price });
    await runJob(store, mailPriceDrops, inDays(days));
    return (await mailsTo(store, email)).map(({ subject }) => subject);
  };
  expect(await subjectsAfter(0, 1200)).toEqual([]);
  expect(await subjectsAfter(0, 1100)).toEqual(['Now $11.00: Lamp']);
  expect(await subjectsAfter(0, 1000)).toHaveLength(1);
  expect(await subjectsAfter(2)).toHaveLength(2);
  expect(await subjectsAfter(4)).toHaveLength(2);
  await store.admin.post('/admin/specials', { product: product.slug, percentOff: '20' });
  expect((await subjectsAfter(6))[0]).toBe('Now $8.00: Lamp');

  const [{ body }] = await mailsTo(store, email);
  expect(body).toContain('down from $10.00');
  const link = /\/notifications\/[\w-]+/.exec(body)[0];
  const [{ id }] = (await store.guest.get(link)).items;
  expect(await statusOf((await addCustomer(store)).client, 'DELETE', `/me/notifications/${id}`)).toBe(404);
  await store.guest.delete(link);
  expect(await subjectsAfter(8, 100)).toHaveLength(3);
});

test('a watcher with a price list hears only of what lowers their own price', async () => {
  const own = await openStore();
  const [product, group] = [await addProduct(own, { name: 'Lamp' }), await addGroup(own)];
  await addList(own, product, { 1: 700 }, { groups: [group.id] });
  const watchers = [await addMember(own, group), await addCustomer(own)];
  for (const { client } of watchers) await client.post(`/products/${product.slug}/price-notifications`);
  const countsAfter = async (days, price) => {
    await own.admin.post('/admin/specials', { product: product.slug, price });
    await runJob(own, mailPriceDrops, inDays(days));
    return Promise.all(watchers.map(async ({ email }) => (await mailsTo(own, email)).length));
  };
  expect(await countsAfter(1, 800)).toEqual([0, 1]);
  expect(await countsAfter(3, 600)).toEqual([1, 2]);
  expect((await mailsTo(own, watchers[0].email))[0].body).toContain('now $6.00, down from $7.00');
});

test('a reworded mail has to keep its link that stops it', async () => {
  const reword = (body) =>
    statusOf(store.admin, 'POST', '/admin/mail-templates/price-drop/preview', { subject: 'News', body });
  expect([await reword('{{ product.name }}'), await reword('<a href="{{ stopLink }}">Stop</a>')]).toEqual([422, 200]);
});

test('notifications follow a store out of its pool and its catalogue', async () => {
  const rover = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const product = await addProduct(rover, { stock: 0 });
  const { client, email } = await addCustomer(rover);
  await ask(client, product);
  await changeSharing(rover, { shareCustomersWith: null, shareProductsWith: null });
  await change(rover, product, { stock: 1 });
  await runJob(rover, mailRestocked);
  expect(await mailsTo(rover, email)).toHaveLength(1);
});
