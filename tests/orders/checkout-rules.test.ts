import { expect, test } from 'vitest';
import { addCustomer, addProduct, anAddress, buy, lineOf, readyCart, submitCart } from '../support/client';
import { openStore } from '../support/mall';

async function storeWith(settings) {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { guestCheckout: true, ...settings });
  return { store, lines: [lineOf(await addProduct(store))] };
}

test('with guests switched off, only a customer can order', async () => {
  const { store, lines } = await storeWith({ guestCheckout: false });
  const { client } = await addCustomer(store);

  expect((await submitCart(store.guest, await readyCart(store.guest, lines))).status).toBe(401);
  expect((await buy(client, lines)).number).toBe('1001');
});

test('terms must be accepted once a store asks for it, and the order keeps them as they were', async () => {
  const { store, lines } = await storeWith({ requiresTerms: true, terms: 'First terms' });
  const cart = await readyCart(store.guest, lines);
  expect((await submitCart(store.guest, cart)).body.errors[0].field).toBe('acceptsTerms');

  await store.guest.post(`/carts/${cart.id}/checkout`, {
    paymentMethod: 'cod',
    expectedTotal: 1000,
    acceptsTerms: true,
  });
  await store.admin.patch('/admin/settings', { terms: 'Second terms' });

  expect((await store.admin.get('/admin/orders/1001')).acceptedTerms).toBe('First terms');
});

test('a changed price of shipping is shown, and the order goes through once it is confirmed', async () => {
  const { store, lines } = await storeWith({});
  const cart = await readyCart(store.guest, lines);
  await store.admin.patch('/admin/shipping-methods/standard', { settings: { price: 250 } });

  const { body } = await submitCart(store.guest, cart);

  expect(body).toMatchObject({ code: 'price_changed', detail: expect.stringContaining('$12.50') });
  expect((await submitCart(store.guest, { ...cart, totals: body.totals })).body.totals.total).toBe(1250);
});

test('other goods at the same total are not ordered unseen', async () => {
  const { store, lines } = await storeWith({});
  const { id, contents } = await readyCart(store.guest, lines);
  await store.guest.post(`/carts/${id}/lines`, lineOf(await addProduct(store, { price: 0 })));
  const seen = { paymentMethod: 'cod', expectedTotal: 1000, expectedContents: contents };

  expect((await store.guest.request('POST', `/carts/${id}/checkout`, seen)).body.code).toBe('cart_changed');
});

test('a country or region that was closed after the address was given is refused', async () => {
  const { store, lines } = await storeWith({});
  const { id } = await readyCart(store.guest, lines);
  const cart = await store.guest.patch(`/carts/${id}`, { shippingAddress: { ...anAddress, region: 'Hawaii' } });
  const refusedWith = async (settings) => {
    await store.admin.patch('/admin/settings', settings);
    return (await submitCart(store.guest, cart)).body.errors[0].field;
  };

  expect(await refusedWith({ closedRegions: ['US-HI'] })).toBe('shippingAddress.region');
  expect(await refusedWith({ countries: ['CA'] })).toBe('shippingAddress.country');
});

test('an order keeps its note and both addresses, with the postcode as its country writes it', async () => {
  const { store, lines } = await storeWith({});
  const { id } = await readyCart(store.guest, lines);
  const billingAddress = { ...anAddress, country: 'GB', postcode: ' sw1a1aa' };
  const cart = await store.guest.patch(`/carts/${id}`, { billingAddress, note: 'Ring twice' });

  expect((await submitCart(store.guest, cart)).body).toMatchObject({
    note: 'Ring twice',
    shippingAddress: anAddress,
    billingAddress: { postcode: 'SW1A 1AA' },
  });
});
