import { expect, test } from 'vitest';
import { carts } from '@/lib/engine/cart/schema';
import { findLeftCarts, remindOfCarts } from '@/lib/engine/marketing/reminders/remind';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeTransaction } from '@/lib/platform/db/handles';
import { withRegistry } from '../lists/support';
import { outboxEntry, smtpFor } from '../mail/smtp';
import { runJob, runSweep } from '../marketing/support';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { clickOnce, newEmail, oneClickUrlOf, outboxFor, subscribe, tokenIn } from './support';

const inHours = (hours) => new Date(Date.now() + hours * 3_600_000);

async function leaveCart(client, product, email = undefined) {
  const cart = await client.post('/carts', { lines: [lineOf(product, 2)] });
  return email ? client.patch(`/carts/${cart.id}`, { email }) : cart;
}

async function remindedAfter(store, hours) {
  await runJob(store, remindOfCarts, inHours(hours));
  return (await outboxFor(store, 'You left')).map(({ recipient }) => recipient).sort();
}

test('once it is on, a left cart gets one reminder, unless its owner has ordered or unsubscribed', async () => {
  const store = await openStore();
  const product = await addProduct(store);
  const [forgetful, buyer, refuser] = await Promise.all([1, 2, 3].map(() => addCustomer(store)));
  const guest = newEmail();
  for (const { client } of [forgetful, buyer, refuser]) await leaveCart(client, product);
  for (const email of [guest, guest, undefined]) await leaveCart(store.guest, product, email);
  await buy(buyer.client, [lineOf(product)]);
  await refuser.client.delete('/me/newsletter');

  expect(await remindedAfter(store, 25)).toEqual([]);
  await store.admin.patch('/admin/cart-reminder', { isOn: true });
  expect(await remindedAfter(store, 23)).toEqual([]);
  expect(await remindedAfter(store, 100)).toEqual([]);
  for (const hours of [25, 26]) expect(await remindedAfter(store, hours)).toEqual([forgetful.email, guest].sort());
});

test('a reminder for subscribers gives back the goods but not the cart, and stops with one click', async () => {
  const store = await openStore();
  const product = await addProduct(store, { name: 'Lamp' });
  const email = await subscribe(store);
  await leaveCart(store.guest, product, newEmail());
  const cart = await leaveCart(store.guest, product, email);
  await store.admin.patch('/admin/cart-reminder', { isOn: true, delayHours: 1, audience: 'subscribers' });
  const smtp = await smtpFor(store);
  await runJob(store, remindOfCarts, inHours(2));
  const mail = await smtp.mailTo(email, /^You left/);
  expect((await store.admin.get('/admin/outbox?q=You left')).total).toBe(1);
  expect(mail.text).toContain('Lamp');
  expect(mail.html).not.toContain(cart.id);

  const own = await store.guest.post('/carts', { lines: [lineOf(product)] });
  const path = `/cart-reminders/${tokenIn(mail.text, '/cart/reminder')}`;
  for (const _press of [1, 2]) await store.guest.post(path, { cartId: own.id });
  expect(await store.guest.get(`/carts/${own.id}`)).toMatchObject({ email: null, lines: [{ quantity: 2 }] });

  await clickOnce(oneClickUrlOf(mail));
  expect((await store.admin.get('/admin/subscribers')).items).toMatchObject([{ email, status: 'unsubscribed' }]);
});

test('the sweep finds a due cart, and a reminder that still waits is withdrawn when its reader unsubscribes', async () => {
  const store = await openStore();
  const { email, client } = await addCustomer(store);
  await leaveCart(client, await addProduct(store));
  await store.admin.patch('/admin/cart-reminder', { isOn: true });
  const shop = await storeById(store.id);
  await storeTransaction(shop, (db) => db.update(carts).set({ updatedAt: inHours(-25) }));
  await runSweep(findLeftCarts);
  await outboxEntry(store.admin, 'You left', 'kept');
  await client.delete('/me/newsletter');
  expect(await outboxFor(store, 'You left')).toMatchObject([{ recipient: email, delivery: 'withdrawn' }]);
});

test("a registry's gifts are still gifts in the cart that a reminder fills", async () => {
  const { store, key, pick } = await withRegistry();
  const [email, left] = [newEmail(), await pick(store.guest, { quantity: 2 })];
  await store.guest.patch(`/carts/${left.id}`, { email });
  await store.admin.patch('/admin/cart-reminder', { isOn: true });
  await runJob(store, remindOfCarts, inHours(25));
  const [mail] = await outboxFor(store, email);

  const { id: cartId } = await store.guest.post('/carts', { lines: [] });
  for (const _press of [1, 2])
    await store.guest.post(`/cart-reminders/${tokenIn(mail.body, '/cart/reminder')}`, { cartId });
  expect(await store.guest.get(`/carts/${cartId}`)).toMatchObject({
    lines: [{ quantity: 2 }],
    gifting: { shipsToOwner: true, gifts: [{ quantity: 2, registry: { key } }] },
  });
});
