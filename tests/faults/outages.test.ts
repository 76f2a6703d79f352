import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { addCustomer, lineOf, unique } from '../support/client';
import { signal } from './support/malls';
import { eventually, secondsSince, until } from './support/patience';
import { expectAllDelivered } from './support/receivers';
import { checkedMall } from './support/scenario';
import { buy, checkOut, fillCart, openShop } from './support/shops';

/** With room for a loaded machine. The first requests may have to wait until the silence is noticed. */
const QUICK_MS = { first: 9000, later: 3000 };

const mall = checkedMall((mall) => mall.startFleet({ webs: 1, sendsMail: true }));
let shop;
let wish;
/** Each needs the database, unless it is among `cached`. */
let requests;
let cached;

beforeAll(async () => {
  shop = await openShop(mall);
  wish = { lines: shop.products.map((product) => lineOf(product)) };
  const { guest, products } = shop;
  const customer = await addCustomer(shop);
  const shopper = await guest.signedInAt('/account', customer);
  const admin = await guest.signedInAt('/admin/sign-in', shop.credentials);
  const superUser = await mall.root.signedInAt('/admin/sign-in', mall.credentials);
  const form = await guest.formAt('/account/forgot-password', 'email');
  const [action] = /(?<="id":")\w+/.exec(Object.values(form).join());
  const email = 'nobody@example.com';
  // As React sends the arguments: the form's fields, and then what refers to them.
  const scripted = new Map(Object.entries({ '1_email': email, _1_email: email })).set('0', '[{},"$K1"]');

  cached = {
    'home page': () => guest.page('/'),
    'product page': () => guest.page(`/products/${products[0].slug}`),
    'product by API': () => guest.request('GET', `/products/${products[0].slug}`),
  };
  requests = {
    health: () => guest.page('/healthz'),
    'search page': () => guest.page(`/search?q=${unique('word')}`),
    'cart page': () => shopper.page('/cart'),
    'account page': () => shopper.page('/account'),
    "a page's own data": () => shopper.page('/api/visitor'),
    'new cart by API': () => guest.request('POST', '/carts', wish),
    'staff by API': () => shop.admin.request('GET', '/admin/orders'),
    "store's admin": () => admin.page('/admin/orders'),
    "mall's page": () => mall.root.page(`/search?q=${unique('word')}`),
    "mall's admin": () => superUser.page('/admin/stores'),
    "mall's API": () => mall.root.request('GET', '/admin/stores'),
    'form without JavaScript': () => guest.sendForm('/account/forgot-password', { ...form, email }),
    'server action': () => guest.sendForm('/account/forgot-password', scripted, { 'next-action': action }),
  };
  await expectAllToWork();
  expect((await requests['server action']()).text).toContain('"status":"done"');
});

async function statusesOf(asked, withinMs) {
  const statusOf = (send) =>
    Promise.race([send().then(({ status }) => status, String), sleep(withinMs, 'no answer', { ref: false })]);
  return Object.fromEntries(
    await Promise.all(Object.entries(asked).map(async ([name, send]) => [name, await statusOf(send)])),
  );
}

const allAre = (asked, status) => Object.fromEntries(Object.keys(asked).map((name) => [name, status]));

async function expectAllToWork() {
  const all = { ...requests, ...cached };
  expect(await statusesOf(all, 100_000)).toEqual({ ...allAre(all, 200), 'new cart by API': 201 });
}

const proxies = () => [...mall.webs, mall.worker].map(({ proxy }) => proxy);
const services = async () => [...(await mall.pidsOf('web')), ...(await mall.pidsOf('worker'))];

const byProxies = (fault) => () => {
  for (const proxy of proxies()) proxy[fault]();
  return () => Promise.all(proxies().map((proxy) => proxy.mend()));
};

function freeze() {
  const pids = mall.databasePids();
  signal(pids, 'SIGSTOP');
  return () => signal(pids, 'SIGCONT');
}

test.for([
  ['refuses connections', byProxies('refuse')],
  ['hangs up on each connection', byProxies('hangUp')],
  ['is frozen', freeze],
  ['falls silent, and its connections never answer again', byProxies('fallSilent')],
])('while the database %s, requests get a quick 503, and the same processes go on afterwards', async ([, fail]) => {
  const before = await services();
  const carts = [await fillCart(shop.guest, wish), await fillCart(shop.guest, wish)];
  await checkOut(mall, shop, shop.guest, carts[0]);
  const isWorking = async () => (await mall.sql`select from graphile_worker.jobs where locked_at is not null`).length;
  await until('the worker to be at a job', isWorking, 5);

  const mend = fail();
  const interrupted = checkOut(mall, shop, shop.guest, carts[1]);
  let began = performance.now();
  try {
    expect.soft(await statusesOf(requests, QUICK_MS.first)).toEqual(allAre(requests, 503));
    const firstSeconds = secondsSince(began);
    began = performance.now();
    const all = { ...requests, ...cached };
    expect.soft(await statusesOf(all, QUICK_MS.later)).toEqual(allAre(all, 503));
    console.log(`  503 for the first requests in ${firstSeconds} s, and for the next in ${secondsSince(began)} s`);
  } finally {
    await mend();
  }

  began = performance.now();
  expect((await interrupted).order).toBeDefined();
  await expectAllToWork();
  await expectAllDelivered(mall);
  console.log(`  all done ${secondsSince(began)} s after its return`);
  expect(await services()).toEqual(before);

  // A change that reaches the web server through its listener alone.
  const name = unique('Renamed');
  await mall.sql`update products set name = ${mall.sql.json({ en: name })} where id = ${shop.products[0].id}`;
  await mall.sql`select pg_notify('galleria_cache', ${`store:${shop.id}`})`;
  await eventually(async () => expect((await cached['product page']()).text).toContain(name));
  await eventually(() => expect(mall.worker.proxy.listeners()).toHaveLength(1));
});

test('a checkout whose commit went through unheard gives that same order when it is sent again', async () => {
  const cart = await fillCart(shop.guest, { ...wish, coupon: shop.coupon, giftCode: shop.giftCode });
  mall.webs[0].proxy.loseAnswerToCommit();
  const payment = { expectedTotal: cart.totals.total, expectedDue: cart.due };
  expect((await shop.guest.request('POST', `/carts/${cart.id}/checkout`, payment)).status).toBe(503);
  const [stored] = await mall.sql`select id from orders where cart_id = ${cart.id}`;

  expect((await checkOut(mall, shop, shop.guest, cart)).order.id).toBe(stored.id);
  await expectAllDelivered(mall);
});

test('a job that the worker took without hearing of it is run all the same, and so are those behind it', async () => {
  const before = await services();
  mall.worker.proxy.loseAnswerWith('"storeId"');
  await buy(mall, shop, wish);

  await expectAllDelivered(mall);
  expect([mall.worker.proxy.isAboutToLose(), await services()]).toEqual([false, before]);
});
