import { expect, test } from 'vitest';
import { textOf } from '../documents/read-pdf';
import { smtpFor } from '../mail/smtp';
import { storeWith } from '../payments/paying';
import { addCustomer, anAddress, newPassword, unique } from '../support/client';
import { checkOut, ownersAddress, withRegistry } from './support';

const CORRECTED = '78 Secret Mews';
const TRACKING = 'PX4455667788';
const { company, street, street2, postcode, phone } = ownersAddress;
const secrets = [company, street, street2, postcode, phone, CORRECTED, TRACKING];

function secretsIn(shown) {
  const text = typeof shown === 'string' ? shown : JSON.stringify(shown);
  return secrets.filter((secret) => text.includes(secret));
}

test("from the cart to the credit note, staff see the owner's address and the buyer does not", async () => {
  const { store, owner, id, key, pick } = await withRegistry();
  await owner.client.patch(`/me/registries/${id}`, { isPublic: true });
  await store.admin.patch('/admin/settings', { alertEmails: ['staff@example.com'] });
  const [smtp, { client, email }] = [await smtpFor(store), await addCustomer(store)];
  const cart = await pick(client);
  const seen = {
    cart,
    search: await client.get('/registries?q=olive'),
    registry: await client.get(`/registries/${key}`),
    quote: await client.get(`/carts/${cart.id}/quote?country=US`),
    refusal: (await client.request('POST', `/carts/${cart.id}/checkout`, { expectedTotal: 1 })).body,
    checkout: (await checkOut(client, cart, { email })).body,
  };
  const { number, key: orderKey, lines } = seen.checkout;
  const [own, staff] = [`/orders/${orderKey}`, `/admin/orders/${number}`];
  expect(seen.checkout).toMatchObject({
    isAddressConcealed: true,
    shippingAddress: { firstName: 'Olive', city: 'Brooklyn', postcode: '' },
    billingAddress: anAddress,
  });
  const alert = await smtp.mailTo('staff@example.com');
  expect(alert.text).toContain(street);

  await store.admin.patch(`${staff}/address`, { shippingAddress: { ...ownersAddress, street: CORRECTED } });
  await store.admin.post(`${staff}/payments`);
  expect(await textOf(await store.admin.get(`${staff}/packing-list`))).toContain(CORRECTED);
  await store.admin.post(`${staff}/status`, { status: 'shipped', trackingNumber: TRACKING, notify: true });
  seen.return = await client.post(`${own}/returns`, { lines: [{ lineId: lines[0].id, quantity: 1 }], reason: 'Twice' });
  await store.admin.patch(`/admin/returns/${seen.return.rma}`, { status: 'received', notify: true });
  await store.admin.post(`${staff}/refunds`, { amount: 1000, notify: true });
  expect(secretsIn(await store.admin.get(staff))).toEqual(secrets.filter((secret) => secret !== street));

  const paths = [own, `/carts/${cart.id}`, `/carts/${cart.id}/order`, '/me/orders', '/me/addresses', '/me/data'];
  for (const path of paths) seen[path] = await client.get(path);
  seen.again = await client.post(`${own}/buy-again`);
  expect(seen[own].documents.map(({ kind }) => kind).sort()).toEqual(['credit-note', 'invoice']);
  for (const { id, kind } of seen[own].documents) seen[kind] = await textOf(await client.get(`${own}/documents/${id}`));
  expect(seen.invoice).toContain('Olive Owner');

  for (const subject of [/order/i, /on its way|shipped/i, /return/i, /refund/i]) await smtp.mailTo(email, subject);
  const mails = smtp.received.filter(({ recipients }) => recipients.includes(email));
  for (const [at, { subject, text, html, attachments }] of mails.entries()) {
    const attached = await Promise.all(attachments.map(({ content }) => textOf(content)));
    seen[`mail ${at}: ${subject}`] = [text, html, ...attached].join();
  }
  for (const [path, shown] of Object.entries(seen)) expect(secretsIn(shown), path).toEqual([]);
});

test.each(['stripe', 'paypal'])("%s, whose page the buyer sees, is not told the owner's address", async (module) => {
  const { store, gateway, notify } = await storeWith(module);
  const { pick, counts } = await withRegistry(store);
  const { body: order } = await checkOut(store.guest, await pick(store.guest), { paymentMethod: module });
  const path = `/orders/${order.key}`;
  expect((await store.guest.get(path)).paymentMethods.map(({ code }) => code)).toEqual([module]);
  expect((await store.guest.request('POST', `${path}/payments`, { paymentMethod: 'cod' })).status).toBe(422);

  const started = await store.guest.post(`${path}/payments`);
  const notification = await gateway.shopperPays(started.redirectUrl);
  await notify(notification);
  await notify(notification);
  const { items } = await store.admin.get('/admin/gateway-history');
  const traffic = await Promise.all(items.map(({ id }) => store.admin.get(`/admin/gateway-history/${id}`)));

  expect(JSON.stringify(traffic)).toContain(module === 'stripe' ? 'line_items' : 'purchase_units');
  expect(secretsIn([started, traffic, await gateway.books()])).toEqual([]);
  expect(await counts()).toEqual([1, 0, 2]);
});

test("an account that is opened from a gift's order gets the buyer's own address", async () => {
  const { store, pick } = await withRegistry();
  const login = { email: `${unique('giver')}@example.com`, password: newPassword() };
  const { body: order } = await checkOut(store.guest, await pick(store.guest), { email: login.email });
  await store.guest.post(`/orders/${order.key}/account`, login);
  const client = store.guest.as((await store.guest.post('/sessions', login)).token);

  expect((await client.get('/me/addresses')).items).toMatchObject([anAddress]);
});
