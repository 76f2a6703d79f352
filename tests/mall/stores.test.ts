import { expect, test } from 'vitest';
import { addProduct, buy, lineOf, newPassword, unique } from '../support/client';
import { anonymous, openStore, superUser } from '../support/mall';

const create = (fields) =>
  superUser.request('POST', '/admin/stores', {
    slug: unique('shop'),
    name: 'Shop',
    currency: 'EUR',
    country: 'DE',
    ...fields,
  });

test('a new store sells at once, with free shipping and cash on delivery', async () => {
  const store = await openStore({ currency: 'jpy', country: 'jp' });
  const order = await buy(store.guest, [lineOf(await addProduct(store, { price: 1200 }))]);
  expect(order).toMatchObject({
    number: '1001',
    currency: 'JPY',
    shippingMethod: 'standard',
    paymentMethod: 'cod',
    totals: { total: 1200 },
  });
});

test.each([
  [{ slug: 'admin' }, 'slug', 'This address is reserved. Choose another.'],
  [{ slug: 'WWW' }, 'slug', 'This address is reserved. Choose another.'],
  [{ slug: 'two words' }, 'slug', expect.stringContaining('a to z')],
  [{ slug: 'a.b' }, 'slug', expect.stringContaining('a to z')],
  [{ currency: 'XAU' }, 'currency', expect.stringContaining('currency')],
  [{ country: 'UK' }, 'country', 'Choose a country.'],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone', expect.stringContaining('time zone')],
  [{ shareProductsWith: 'nowhere' }, 'shareProductsWith', 'There is no store “nowhere”.'],
  [{ admin: { email: 'a@example.com', password: 'short' } }, 'admin.password', 'Use at least 8 characters.'],
])('refuses %j', async (fields, field, message) => {
  const { status, body } = await create(fields);
  expect([status, body.errors]).toEqual([422, [{ field, message }]]);
});

test('of two stores opened with one slug, one is refused and leaves no administrator behind', async () => {
  const slug = unique('shop');
  const admins = [0, 1].map(() => ({ email: `${unique('admin')}@example.com`, password: newPassword() }));
  const answers = await Promise.all(admins.map((admin) => create({ slug, admin })));
  const refused = answers.findIndex(({ status }) => status === 409);

  expect([answers[refused].body.code, answers[1 - refused].status]).toEqual(['slug_taken', 201]);
  expect((await anonymous.request('POST', '/admin/sessions', admins[refused])).status).toBe(401);
});

test('an administrator of one store who is given another keeps their password', async () => {
  const first = await openStore();
  const { body } = await create({ admin: { email: first.credentials.email, password: newPassword() } });

  expect(body.admin.hadAccount).toBe(true);
  expect(
    (await anonymous.at(`${body.slug}.localhost`).request('POST', '/admin/sessions', first.credentials)).status,
  ).toBe(201);
  expect((await first.admin.get('/admin/me')).stores.map(({ slug }) => slug).sort()).toEqual(
    [first.slug, body.slug].sort(),
  );
});

test('the list says what each store shares and who runs it', async () => {
  const first = await openStore();
  const second = await openStore({ shareCustomersWith: first.slug });
  expect((await superUser.get(`/admin/stores?q=${second.slug}`)).items).toMatchObject([
    { sharesCustomersWith: [first.slug], sharesProductsWith: [], administrators: [second.credentials.email] },
  ]);
});

test('settings change at once, and leave alone what is not named', async () => {
  const { admin, guest } = await openStore();
  await admin.patch('/admin/settings', { tagline: 'Good things', theme: { accent: '#AA0000' } });
  await admin.patch('/admin/settings', { name: 'Renamed', theme: { corners: 'round' } });

  expect(await guest.get('/store')).toMatchObject({
    name: 'Renamed',
    tagline: 'Good things',
    theme: { accent: '#aa0000', corners: 'round' },
  });
  expect((await admin.request('PATCH', '/admin/settings', { theme: { text: 'red;}' } })).status).toBe(422);
});
