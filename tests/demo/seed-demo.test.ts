import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import { sql } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { seedDemo } from '@/lib/demo/seed-demo';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { mallDb } from '@/lib/platform/db/handles';
import { anonymous, superUser } from '../support/mall';

extend([a11y]);

const DAY_MS = 24 * 60 * 60 * 1000;
const slugs = ['oakum', 'sprigwell', 'tonvarde'];
const guestAt = (slug) => anonymous.at(`${slug}.localhost`);
const staffList = async (slug, list) => (await superUser.at(`${slug}.localhost`).get(`/admin/${list}?limit=250`)).items;

let logins;
const signInShopper = (slug) =>
  guestAt(slug).request('POST', '/sessions', { email: logins.shopperEmail, password: logins.password });

beforeAll(async () => {
  logins = await seedDemo();
}, 240_000);

test('opens three stores that look different, each with its own administrator', async () => {
  const stores = await Promise.all(slugs.map((slug) => guestAt(slug).get('/store')));
  expect(logins.administrators.map(({ store }) => store)).toEqual(stores.map(({ name }) => name));
  expect(stores.map(({ currency }) => currency)).toEqual(['USD', 'USD', 'EUR']);
  for (const token of ['layout', 'logo', 'corners', 'headingFont', 'accent']) {
    expect(new Set(stores.map(({ theme }) => theme[token])).size, token).toBe(3);
  }
  for (const [index, { email }] of logins.administrators.entries()) {
    const { token } = await guestAt(slugs[index]).post('/admin/sessions', { email, password: logins.password });
    expect((await guestAt(slugs[index]).as(token).get('/admin/settings')).slug).toBe(slugs[index]);
  }
});

test.each(['oakum', 'sprigwell'])('the demo shopper signs in at %s, and has orders there', async (slug) => {
  const { body } = await signInShopper(slug);
  expect((await guestAt(slug).as(body.token).get('/me/orders')).total).toBeGreaterThan(1);
});

test('the demo shopper has no account at the store that shares nothing', async () => {
  expect((await signInShopper('tonvarde')).body.code).toBe('invalid_credentials');
});

test.each(['de', 'es'])('every text of the third store is translated into %s', async (language) => {
  const missing = [];
  for (const { code } of textKinds) {
    const { items } = await superUser
      .at('tonvarde.localhost')
      .get(`/admin/translations/${code}?language=${language}&missing=true`);
    missing.push(
      ...items.flatMap(({ texts }) => texts.filter(({ isMissing }) => isMissing).map(({ original }) => original)),
    );
  }
  expect(missing).toEqual([]);
});

test('one product sells at two prices', async () => {
  const [here, there, apart] = await Promise.all(
    slugs.map((slug) => guestAt(slug).request('GET', '/products/moon-vase')),
  );
  expect(there.body.id).toBe(here.body.id);
  expect([here, there].map(({ body }) => body.variants[0].price)).toEqual([8800, 7900]);
  expect(apart.status).toBe(404);
});

test('the first store has a second page, and something sold out', async () => {
  expect((await guestAt('oakum').get('/products?limit=24')).nextCursor).toBeTruthy();
  const products = await staffList('oakum', 'products');
  expect(products.some(({ variants }) => variants.every(({ stock }) => stock === 0))).toBe(true);
});

test.each(slugs)('every product at %s has a described picture, a category and SKUs of its own', async (slug) => {
  const products = await staffList(slug, 'products');
  expect(products.length).toBeGreaterThan(10);
  for (const { name, images, categories } of products) {
    expect(images[0], name).toMatchObject({ key: expect.any(String), alt: expect.stringContaining(name) });
    expect(categories, name).not.toEqual([]);
  }
  const skus = products.flatMap(({ variants }) => variants.map(({ sku }) => sku));
  expect(new Set(skus).size).toBe(skus.length);
});

test.each(slugs)('orders at %s spread over weeks up to today, numbered in time order', async (slug) => {
  const orders = (await staffList(slug, 'orders')).toSorted((a, b) => a.number - b.number);
  const ages = orders.map(({ createdAt }) => (Date.now() - Date.parse(createdAt)) / DAY_MS);
  expect(ages).toEqual(ages.toSorted((a, b) => b - a));
  expect(new Set(ages.map((age) => Math.floor(age / 7))).size).toBeGreaterThanOrEqual(4);
  expect(ages.at(-1)).toBeGreaterThan(0);
  expect(ages.at(-1)).toBeLessThan(1);
});

test.each(slugs)('the colours of %s meet WCAG AA', async (slug) => {
  const { theme } = await guestAt(slug).get('/store');
  const pairs = [
    ['text', 'background'],
    ['text', 'surface'],
    ['accent', 'background'],
    ['accent', 'surface'],
    ['onAccent', 'accent'],
  ];
  for (const [ink, ground] of pairs) {
    expect(colord(theme[ink]).contrast(theme[ground]), `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
  }
});

test('the first store has staff with narrower roles, and an audit log of their work', async () => {
  const { token } = await guestAt('oakum').post('/admin/sessions', {
    ...logins.colleagues[0],
    password: logins.password,
  });

  expect((await guestAt('oakum').as(token).request('GET', '/admin/orders')).status).toBe(403);
  expect((await staffList('oakum', 'audit')).map(({ operation }) => operation)).toContain('updateCustomer');
  expect(await staffList('sprigwell', 'customer-groups')).toMatchObject([{ name: 'Trade', members: 2 }]);
});

test.each(slugs)('%s offers several ways to ship and to pay, and names its seller', async (slug) => {
  const modulesOf = async (list) =>
    (await superUser.at(`${slug}.localhost`).get(`/admin/${list}`)).items.map(({ module }) => module);
  const settings = await superUser.at(`${slug}.localhost`).get('/admin/settings');

  expect(await modulesOf('shipping-methods')).toEqual(['free', 'flat', 'table', 'pick-up']);
  expect(await modulesOf('payment-methods')).toEqual(['cod', 'bank-transfer', 'test-gateway']);
  for (const field of ['legalName', 'street', 'city', 'postcode', 'taxNumber'])
    expect(settings[field], field).toBeTruthy();
});

test.each(slugs)('the orders of %s stand at every step from unpaid to refunded', async (slug) => {
  const staff = superUser.at(`${slug}.localhost`);
  const orders = await staffList(slug, 'orders');
  const refunded = orders.find(({ paymentStatus }) => paymentStatus.endsWith('refunded'));
  const shipped = orders.find(({ status }) => status === 'shipped');

  expect(new Set(orders.map(({ status }) => status))).toEqual(
    new Set(['awaiting-payment', 'placed', 'processing', 'shipped', 'delivered', 'cancelled']),
  );
  expect(orders.map(({ paymentStatus }) => paymentStatus)).toEqual(expect.arrayContaining(['unpaid', 'paid']));
  expect(orders.some(({ totals }) => totals.tax > 0)).toBe(true);
  expect((await staff.get(`/admin/orders/${shipped.number}`)).trackingNumber).toMatch(/^PX\d+$/);
  expect((await staff.get(`/admin/orders/${refunded.number}`)).documents.map(({ kind }) => kind)).toEqual([
    'invoice',
    'credit-note',
  ]);
  expect((await staffList(slug, 'returns')).map(({ status }) => status).toSorted()).toEqual(['received', 'requested']);
});

test('past orders have used every kind of promotion, and coupons', async () => {
  const used = (await Promise.all(slugs.map((slug) => staffList(slug, 'promotions'))))
    .flat()
    .filter(({ uses }) => uses > 0);

  expect(new Set(used.map(({ module }) => module)).size).toBe(4);
  expect(used.filter(({ needsCoupon }) => needsCoupon).length).toBeGreaterThan(1);
});

test('the ledger of a product that two stores sell follows its dates', async () => {
  const staff = superUser.at('oakum.localhost');
  const { variants } = await staff.get('/admin/products/moon-vase');
  const ledgers = await Promise.all(
    variants.map(async ({ id }) => (await staff.get(`/admin/stock/${id}/movements`)).items),
  );

  expect(ledgers.flat().some(({ isElsewhere }) => isElsewhere)).toBe(true);
  for (const ledger of ledgers) {
    const times = ledger.map(({ createdAt }) => createdAt);
    expect(times).toEqual(times.toSorted().toReversed());
  }
});

test.each(slugs)('seeding %s writes no mail, and queues none', async (slug) => {
  const { id } = await superUser.get(`/admin/stores/${slug}`);
  const queued = await mallDb().execute(sql`
    select id from graphile_worker.jobs join graphile_worker._private_jobs using (id)
    where payload ->> 'storeId' = ${id} and task_identifier ilike '%mail%'`);

  expect([...queued]).toEqual([]);
  expect(await staffList(slug, 'outbox')).toEqual([]);
});

test('the second store has sold a gift of each kind, and has a card that is partly spent', async () => {
  const [sold, given] = await staffList('sprigwell', 'gift-cards');
  expect([sold, given]).toMatchObject([
    { state: 'active', balance: 5000 },
    { state: 'active', isSpent: true },
  ]);
  expect(await staffList('sprigwell', 'gift-certificates')).toMatchObject([{ state: 'active' }]);
});
