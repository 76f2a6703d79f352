import { expect, test } from 'vitest';
import { addCustomer, addProduct, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { changeSharing, cloneStore, openStore } from '../support/mall';
import { addPromotion, discountsOn } from './support';

const setRules = (store, { id }, rules) => store.admin.patch(`/admin/promotions/${id}`, { rules });

async function discountAsGuest(store, lines, email) {
  const { id } = await readyCart(store.guest, lines);
  return (await store.guest.patch(`/carts/${id}`, { email })).totals.discount;
}

test('a rule names a whole product or one of its options, and an exclusion wins', async () => {
  const store = await openStore();
  const variants = ['7', '8'].map((Size) => ({ options: { Size }, price: 1000 }));
  const [boot, sock] = [await addProduct(store, { variants }), await addProduct(store)];
  const lines = [...boot.variants.map(({ id }) => ({ variantId: id, quantity: 1 })), lineOf(sock)];
  const seven = { product: boot.slug, option: 'Size', value: '7' };

  const promotion = await addPromotion(store, { rules: { products: { include: [seven] } } });
  expect(await discountsOn(store.guest, lines)).toEqual([100, 0, 0]);
  await setRules(store, promotion, { products: { include: [boot.slug], exclude: [seven] } });
  expect(await discountsOn(store.guest, lines)).toEqual([0, 100, 0]);
  await setRules(store, promotion, { products: { include: [] } });
  expect(await discountsOn(store.guest, lines)).toEqual([0, 100, 100]);
  await expect(setRules(store, promotion, { products: { include: [{ ...seven, value: '9' }] } })).rejects.toThrow(
    'No variant of that product has Size “9”.',
  );
});

test('a category covers those inside it, and goods must meet each kind of rule', async () => {
  const store = await openStore();
  for (const [name, parent] of [['Kitchen'], ['Garden'], ['Cups', 'kitchen'], ['Mugs', 'cups']])
    await store.admin.post('/admin/categories', { name, parent });
  const lines = [];
  for (const [category, manufacturer] of [['kitchen', 'acme'], ['mugs', 'acme'], ['mugs'], ['garden', 'acme']])
    lines.push(lineOf(await addProduct(store, { categories: [category], manufacturer })));

  const promotion = await addPromotion(store, { rules: { categories: { include: ['kitchen'] } } });
  expect(await discountsOn(store.guest, lines)).toEqual([100, 100, 100, 0]);
  await setRules(store, promotion, { manufacturers: { include: ['acme'] } });
  expect(await discountsOn(store.guest, lines)).toEqual([100, 100, 0, 0]);
  await setRules(store, promotion, { categories: { exclude: ['cups'] } });
  expect(await discountsOn(store.guest, lines)).toEqual([100, 0, 0, 0]);
});

test('deleting the only product of a promotion does not open it to all the others', async () => {
  const store = await openStore();
  const [gone, other] = [await addProduct(store), await addProduct(store)];
  const { id } = await addPromotion(store, { rules: { products: { include: [gone.slug] } } });
  await store.admin.delete(`/admin/products/${gone.slug}`);
  await store.admin.patch(`/admin/promotions/${id}`, { name: 'Renamed' });

  expect(await discountsOn(store.guest, [lineOf(other)])).toEqual([0]);
});

test('a typed email shuts an excluded customer out, and lets nobody in', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  const [named, other] = [await addCustomer(store), await addCustomer(store)];
  const seenBy = async () => [
    ...(await discountsOn(named.client, lines)),
    ...(await discountsOn(other.client, lines)),
    await discountAsGuest(store, lines, named.email),
  ];

  const promotion = await addPromotion(store, { rules: { customers: { include: [named.email] } } });
  expect(await seenBy()).toEqual([100, 0, 0]);
  await setRules(store, promotion, { customers: { include: [], exclude: [named.email] } });
  expect(await seenBy()).toEqual([0, 100, 0]);
});

test('a group opens a promotion to its members, or closes it to them', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  const group = await store.admin.post('/admin/customer-groups', { name: 'Trade' });
  const member = await addCustomer(store);
  await store.admin.patch(`/admin/customers/${member.id}`, { groupId: group.id });
  const seenBy = async () => [...(await discountsOn(member.client, lines)), ...(await discountsOn(store.guest, lines))];

  const promotion = await addPromotion(store, { rules: { groups: { include: [group.id] } } });
  expect(await seenBy()).toEqual([100, 0]);
  await setRules(store, promotion, { groups: { include: [], exclude: [group.id] } });
  expect(await seenBy()).toEqual([0, 100]);
});

test.for([
  { minimum: { minimumOrder: 3000 }, short: [1, 1], enough: [2, 1], discounts: [200, 100] },
  { minimum: { minimumQuantity: 4 }, short: [2, 1], enough: [2, 2], discounts: [200, 200] },
  { minimum: { minimumPerProduct: 3 }, short: [2, 2], enough: [3, 2], discounts: [300, 0] },
])('$minimum is met exactly, and not by less', async ({ minimum, short, enough, discounts }) => {
  const store = await openStore();
  const products = [await addProduct(store), await addProduct(store)];
  const linesOf = (quantities) => products.map((product, at) => lineOf(product, quantities[at]));
  await addPromotion(store, minimum);

  expect(await discountsOn(store.guest, linesOf(short))).toEqual([0, 0]);
  expect(await discountsOn(store.guest, linesOf(enough))).toEqual(discounts);
});

test('a limit per customer counts by account and by email, so neither signing up nor out renews it', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  await addPromotion(store, { usesPerCustomer: 1 });

  expect((await buy(store.guest, lines)).totals.discount).toBe(100);
  expect(await discountAsGuest(store, lines, 'Buyer@Example.com')).toBe(0);
  expect(await discountsOn((await addCustomer(store, { email: 'buyer@example.com' })).client, lines)).toEqual([0]);

  const customer = await addCustomer(store);
  const { id } = await readyCart(customer.client, lines);
  const cart = await customer.client.patch(`/carts/${id}`, { email: 'second@example.com' });
  expect((await submitCart(customer.client, cart)).body.totals.discount).toBe(100);
  expect(await discountAsGuest(store, lines, customer.email)).toBe(0);
  expect(await discountAsGuest(store, lines, 'newcomer@example.com')).toBe(100);
});

test('deleting an account does not renew its limit', async () => {
  const store = await openStore();
  const lines = [lineOf(await addProduct(store))];
  await addPromotion(store, { usesPerCustomer: 1 });
  const { client, email, password } = await addCustomer(store);
  const { id } = await readyCart(client, lines);
  expect((await submitCart(client, await client.patch(`/carts/${id}`, { email }))).body.totals.discount).toBe(100);

  await client.post('/me/deletion', { password });

  expect(await discountsOn((await addCustomer(store, { email })).client, lines)).toEqual([0]);
});

test('a sibling that shares products and customers has neither the promotion nor its code', async () => {
  const store = await openStore();
  const sibling = await openStore({ shareProductsWith: store.slug, shareCustomersWith: store.slug });
  const lines = [lineOf(await addProduct(store))];
  await sibling.admin.post('/admin/listings', { products: 'all' });
  const { id } = await addPromotion(store);
  await addPromotion(store, { coupons: [{ code: 'OURS' }] });

  const cart = await sibling.guest.post('/carts', { lines });
  expect(cart.totals.discount).toBe(0);
  expect((await sibling.guest.request('PATCH', `/carts/${cart.id}`, { coupons: ['OURS'] })).body.reason).toBe(
    'unknown',
  );
  expect(await statusOf(sibling.admin, 'GET', `/admin/promotions/${id}/coupons`)).toBe(404);
  expect(await statusOf(sibling.admin, 'POST', `/admin/promotions/${id}/coupons`, { code: 'MINE' })).toBe(404);
});

test('rules follow their products into a clone and a shared catalogue, and coupons stay behind', async () => {
  const store = await openStore();
  const products = [await addProduct(store), await addProduct(store)];
  await addPromotion(store, { rules: { products: { include: [products[0].slug] } } });
  await addPromotion(store, { settings: { percent: '50' }, coupons: [{ code: 'HALF' }] });
  const copy = await cloneStore(store);
  async function discountsInCopy() {
    const listed = await Promise.all(products.map(({ slug }) => copy.guest.get(`/products/${slug}`)));
    return discountsOn(
      copy.guest,
      listed.map((product) => lineOf(product)),
    );
  }

  expect(await discountsInCopy()).toEqual([100, 0]);
  expect((await copy.admin.get('/admin/promotions?q=half')).total).toBe(0);
  await changeSharing(copy, { shareProductsWith: (await openStore()).slug });
  expect(await discountsInCopy()).toEqual([100, 0]);
});

test('an offer for one customer stays theirs in a clone that shares them, and is nobody’s in any other', async () => {
  const store = await openStore();
  const { slug } = await addProduct(store);
  const { email, password } = await addCustomer(store);
  await addPromotion(store, { rules: { customers: { include: [email] } } });
  const [sibling, stranger] = [await cloneStore(store, { shareCustomersWith: store.slug }), await cloneStore(store)];
  await addCustomer(stranger, { email, password });
  async function discountsIn({ guest }) {
    const { token } = await guest.post('/sessions', { email, password });
    return discountsOn(guest.as(token), [lineOf(await guest.get(`/products/${slug}`))]);
  }

  expect([await discountsIn(sibling), await discountsIn(stranger)]).toEqual([[100], [0]]);
});

test('naming a sibling’s customer in a rule does not take their account along out of the pool', async () => {
  const sibling = await openStore();
  const store = await openStore({ shareCustomersWith: sibling.slug });
  const [own, theirs] = [await addCustomer(store), await addCustomer(sibling)];
  const { id } = await addPromotion(store, { rules: { customers: { include: [own.email, theirs.email] } } });
  await changeSharing(store, { shareCustomersWith: null });

  expect((await store.admin.get('/admin/customers')).items.map(({ email }) => email)).toEqual([own.email]);
  expect((await store.admin.get(`/admin/promotions/${id}`)).rules.customers.include).toEqual([own.email]);
});
