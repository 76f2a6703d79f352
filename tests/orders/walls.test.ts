import { expect, test } from 'vitest';
import { paidOrder } from '../payments/paying';
import {
  addCustomer,
  addProduct,
  anAddress,
  buy,
  lineOf,
  newPassword,
  readyCart,
  statusOf,
  submitCart,
} from '../support/client';
import { openStore } from '../support/mall';

/** A store with one of everything that selling leaves behind, and the requests that name those things. */
async function trade(store, shopper) {
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  await store.admin.post('/admin/delivery-areas', { name: 'Home', countries: ['US'] });
  await store.admin.post('/admin/order-statuses', { name: 'Packed', stage: 'open' });
  const { id, key, lines } = await buy(shopper, [lineOf(await addProduct(store), 3)], 'test-gateway');
  await shopper.post(`/orders/${key}/payments`, { token: 'approve' });
  const oneUnit = { lines: [{ lineId: lines[0].id, quantity: 1 }] };
  const { rma } = await store.admin.post(`/admin/orders/${id}/returns`, oneUnit);
  const { documents, payments } = await store.admin.get(`/admin/orders/${id}`);
  const [exchange] = (await store.admin.get('/admin/gateway-history')).items;
  const [own, staffs] = [`/orders/${key}`, `/admin/orders/${id}`];
  return {
    ...{ id, oneUnit, paymentId: payments[0].id, documentId: documents[0].id },
    byShopper: [
      ['GET', own],
      ['GET', `${own}/documents/${documents[0].id}`],
      ['POST', `${own}/payments`],
      ['POST', `${own}/cancel`],
      ['POST', `${own}/returns`, oneUnit],
      ['POST', `${own}/buy-again`],
      ['POST', `${own}/account`, { password: 'long enough' }],
    ],
    byStaff: [
      ['GET', `${staffs}/packing-list`],
      ['GET', `${staffs}/documents/${documents[0].id}`],
      ['PATCH', staffs, { trackingNumber: '1' }],
      ['PATCH', `${staffs}/address`, { shippingAddress: anAddress }],
      ['POST', `${staffs}/status`, { status: 'shipped' }],
      ['POST', `${staffs}/comments`, { comment: 'Hello' }],
      ['POST', `${staffs}/returns`, oneUnit],
      ['POST', `${staffs}/refunds`, { amount: 1 }],
      ['POST', `${staffs}/payments/${payments[0].id}/undo`],
      ...['cancel', 'reinstate', 'attended', 'payments'].map((action) => ['POST', `${staffs}/${action}`]),
      ['PATCH', `/admin/returns/${rma}`, { status: 'received' }],
      ['GET', `/admin/documents/${documents[0].id}`],
      ['GET', `/admin/gateway-history/${exchange.id}`],
      ...['payment-methods/test-gateway', 'delivery-areas/home', 'order-statuses/packed'].flatMap((path) => [
        ['GET', `/admin/${path}`],
        ['PATCH', `/admin/${path}`, { name: 'Renamed' }],
        ['DELETE', `/admin/${path}`],
      ]),
    ],
  };
}

const notFound = async (client, requests) => {
  const statuses = [];
  for (const request of requests) statuses.push(await statusOf(client, ...request));
  return statuses.map((status) => status === 404);
};

test("a sibling that shares customers and products finds nothing of a store's trade", async () => {
  const home = await openStore();
  const next = await openStore({ shareCustomersWith: home.slug, shareProductsWith: home.slug });
  const { byShopper, byStaff } = await trade(home, home.guest);

  expect(await notFound(next.guest, byShopper)).not.toContain(false);
  expect(await notFound(next.root, byStaff)).not.toContain(false);
  for (const list of ['orders', 'returns', 'documents', 'gateway-history']) {
    expect((await next.root.get(`/admin/${list}`)).total).toBe(0);
  }
  // At home the same requests all name something.
  expect([...(await notFound(home.guest, byShopper)), ...(await notFound(home.admin, byStaff))]).not.toContain(true);
});

test("a customer's order is closed to guests and other customers, and its parts to other orders", async () => {
  const store = await openStore();
  const [owner, other] = [await addCustomer(store), await addCustomer(store)];
  const { byShopper, oneUnit, paymentId, documentId } = await trade(store, owner.client);
  const { id, key } = await buy(other.client, [lineOf(await addProduct(store))]);

  for (const stranger of [store.guest, other.client]) expect(await notFound(stranger, byShopper)).not.toContain(false);
  expect([
    await statusOf(other.client, 'GET', `/orders/${key}/documents/${documentId}`),
    await statusOf(store.admin, 'POST', `/admin/orders/${id}/returns`, oneUnit),
    await statusOf(store.admin, 'POST', `/admin/orders/${id}/refunds`, { amount: 1, paymentId }),
  ]).toEqual([404, 404, 404]);
});

test("nothing that staff are shown opens a guest's order", async () => {
  const { store, order, read, history } = await paidOrder('stripe');
  const exchanges = await Promise.all(
    (await history()).map(({ id }) => store.admin.get(`/admin/gateway-history/${id}`)),
  );
  const shown = JSON.stringify([await read(), await store.admin.get('/admin/orders'), exchanges]);

  expect(shown).toContain('/api/payment-return/');
  expect(shown).not.toContain(order.key);
  expect(await statusOf(store.guest, 'GET', `/orders/${order.id}`)).toBe(404);
});

test("a guest's cart stops giving its order once that has moved into an account", async () => {
  const store = await openStore();
  const cart = await readyCart(store.guest, [lineOf(await addProduct(store))]);
  const { key } = (await submitCart(store.guest, cart)).body;
  await store.guest.post(`/orders/${key}/account`, { password: newPassword() });

  expect((await submitCart(store.guest, cart)).status).toBe(404);
});
