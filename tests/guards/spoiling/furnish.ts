// What `fullStore` leaves out: things in the states that operations need, and secrets that no table shows.
import { issueCard, tie } from '../../gifts/support';
import { addFile, markPaid } from '../../goods/goods';
import { startRegistry } from '../../lists/support';
import { draft, newEmail } from '../../mailings/support';
import { review } from '../../marketing/support';
import { addPromotion } from '../../promotions/support';
import {
  addProduct,
  addStaff,
  anAddress,
  buy,
  lineOf,
  mailedLink,
  readyCart,
  resultOf,
  unique,
} from '../../support/client';
import { png } from '../../support/picture-server';
import { csv, importFile } from '../../transfer/importing';

/** The gateways' stand-in, which is the only web address that an input may name. */
export const OWN_SERVER = new URL(process.env.GALLERIA_STRIPE_URL);

export const PRODUCT_FILE = csv('Name,Price,SKU', 'Imported,12.50,IMPORTED');

export async function furnishStore(store) {
  const { admin, guest } = store;
  await admin.patch('/admin/settings', { asksBirthDate: true, asksGender: true });
  await admin.post('/admin/languages', { language: 'de' });
  await admin.post('/admin/currencies', { code: 'EUR', rate: '0.9' });
  await admin.post('/admin/pages', { title: 'About', slug: unique('about'), body: 'Us', published: true });
  await admin.post('/admin/order-statuses', { name: 'Packed', stage: 'open' });
  await admin.post('/admin/customer-tags', { name: 'Sizes', code: 'sizes', type: 'integers' });
  await admin.post('/admin/shipping-methods', { module: 'flat', code: 'express' });
  await admin.post('/admin/order-totals', { module: 'low-order-fee', code: 'small' });
  await draft(store);
  await guest.post('/newsletter', { email: newEmail() });
  await importFile(store, PRODUCT_FILE, '?dryRun=true');
  await addStaff(store, ['orders']);
  const { key: image } = await admin.post('/admin/images', await png('red'));
  const promotion = await addPromotion(store, { coupons: [{ code: unique('CODE') }] });
  const [goods, download, gift] = [
    await addProduct(store, { stock: 500 }),
    await addProduct(store),
    await addProduct(store),
  ];
  await addFile(store, download, 'A book');
  await tie(store, gift, { kind: 'card' });
  const soldOut = await addProduct(store, { stock: 0 });
  const { giftCode } = await issueCard(store, 100);
  const guestCart = await readyCart(guest, [lineOf(goods)]);
  await guest.post(`/carts/${guestCart.id}/gift-cards`, { giftCode });
  await buy(guest, [lineOf(goods)]);
  return { image, promotion, goods, download, gift, soldOut, giftCode, guestCart };
}

export async function furnishCustomer(store, customer, { goods, download, gift, soldOut }) {
  const { admin } = store;
  const { client } = customer;
  await client.post('/me/addresses', { address: { ...anAddress, street: '2 Other Street' } });
  await client.post('/me/wishes', lineOf(goods));
  await client.post('/me/wish-lists', { name: 'Later' });
  const registry = await startRegistry(customer);
  await client.post(`/me/registries/${registry.id}/items`, { ...lineOf(goods), wanted: 3 });
  await client.post(`/products/${soldOut.slug}/stock-notifications`, lineOf(soldOut));
  await review(customer, goods);

  const paid = await buy(client, [lineOf(goods, 3), lineOf(download), lineOf(gift)]);
  await markPaid(store, paid);
  await admin.post(`/admin/orders/${paid.number}/status`, { status: 'shipped' });
  await client.post(`/orders/${paid.key}/returns`, { lines: [{ lineId: paid.lines[0].id, quantity: 1 }] });
  await markPaid(store, await buy(client, [lineOf(goods, 2)]));
  await admin.post(`/admin/orders/${(await buy(client, [lineOf(goods)])).number}/cancel`, {});
  await buy(client, [lineOf(goods)], 'test-gateway');
  const cart = await readyCart(client, [lineOf(goods)]);

  await admin.post(`/admin/customers/${customer.id}/password-resets`);
  const resetToken = (await mailedLink(store.root, '/admin/outbox', customer.email)).searchParams.get('token');
  return { cart, resetToken };
}

export async function furnishMall(superUser, store) {
  const { id } = await superUser.post('/admin/identity-providers', {
    ...{ name: 'Login', issuer: OWN_SERVER.origin, clientId: 'mall', clientSecret: 'not real', audience: 'staff' },
  });
  await superUser.post(`/admin/identity-providers/${id}/rules`, { value: 'a', store: store.slug, role: 'orders' });
  await superUser.post('/admin/mall/webhooks', { name: 'App', url: OWN_SERVER.origin, events: ['store.created'] });
  await superUser.post(`/admin/stores/${store.slug}/hostnames`, { hostname: 'own.example.com', isCanonical: false });
  await superUser.post('/admin/roles', { name: 'Spare' });
  await superUser.post('/admin/mall/schedules/expired-logins/runs');
  await resultOf(superUser, await superUser.post('/admin/backups'));
}
