import { addBundle, addFile } from '../goods/goods';
import { addGroup, addList, addSpecial } from '../prices/pricing';
import { addCustomer, addProduct, anAddress, lineOf, readyCart } from './client';
import { openStore } from './mall';

const fillers = import.meta.glob('../*/fill-tables.ts', { eager: true });

/** A store with a row in every table, but for those of its mail server and its search index. */
export async function fullStore() {
  const store = await openStore();
  const { slug } = await store.admin.post('/admin/categories', { name: 'Things' });
  const images = [{ sourceUrl: 'https://images.example/a.jpg' }];
  const product = await addProduct(store, { manufacturer: 'Maker', categories: [slug], images, stock: 5 });
  await store.admin.post('/admin/tag-groups', { name: 'Material', newTags: ['Oak'] });
  await store.admin.patch(`/admin/products/${product.slug}/tags`, { tags: ['oak'] });
  await store.admin.patch(`/admin/categories/${slug}/tag-groups`, { groups: ['material'] });
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '5' });
  await store.admin.post('/admin/attributes', { name: 'Finish', type: 'text' });
  await store.admin.patch(`/admin/products/${product.slug}/specifications`, { values: { finish: 'Oiled' } });
  await addBundle(store, [lineOf(product)]);
  await addFile(store, product, 'Instructions');
  const customer = await addCustomer(store);
  await store.admin.post('/admin/payment-methods', { module: 'test-gateway' });
  const cart = await readyCart(customer.client, [lineOf(product)]);
  const payment = { paymentMethod: 'test-gateway', expectedTotal: cart.totals.total };
  const order = await customer.client.post(`/carts/${cart.id}/checkout`, payment);
  await customer.client.post('/me/addresses', { address: anAddress });
  await store.guest.request('POST', '/sessions', { ...customer, password: 'wrong' });
  await addList(store, product, { 1: 900 }, { groups: [(await addGroup(store)).id] });
  await addSpecial(store, product, { price: 800 });
  await store.admin.post(`/admin/customers/${customer.id}/password-resets`);
  await store.admin.post(`/admin/customers/${customer.id}/sessions`);
  await store.admin.patch('/admin/rewordings/en/storefront.cart.title', { text: 'Basket' });
  await store.admin.post('/admin/tax-classes', { name: 'Books' });
  await store.admin.patch('/admin/seo-templates', { homeTitle: 'Home' });
  await store.admin.patch('/admin/analytics', { measurementId: 'G-AB12CD34' });
  await store.admin.post('/admin/categories', { name: 'Former' });
  await store.admin.patch('/admin/categories/former', { slug: 'present' });
  for (const areas of ['tax-areas', 'delivery-areas'])
    await store.admin.post(`/admin/${areas}`, { name: 'Home', countries: ['US'] });
  const secrets = { secretKey: 'sk_test_notreal', webhookSecret: 'whsec_notreal' };
  await store.admin.post('/admin/payment-methods', { module: 'stripe', secrets });
  await customer.client.post(`/orders/${order.key}/payments`, { token: 'approve' });
  await store.admin.post(`/admin/orders/${order.number}/refunds`, { amount: 1 });
  await store.admin.post(`/admin/orders/${order.number}/returns`, {
    lines: [{ lineId: order.lines[0].id, quantity: 1 }],
  });
  for (const { fillTables } of Object.values(fillers)) await fillTables(store, customer);
  await store.admin.patch('/admin/menus/header', { entries: [{ kind: 'product', target: product.slug }] });
  await store.guest.post('/contact', { name: 'A Shopper', email: 'shopper@example.com', message: 'Hello' });
  await store.admin.post('/admin/home-sections', { kind: 'chosen', products: [product.slug] });
  await store.admin.patch(`/admin/products/${product.slug}`, { model: 'M1', published: true });
  const { subject, body } = await store.admin.get('/admin/mail-templates/welcome');
  await store.admin.patch('/admin/mail-templates/welcome', { subject: `${subject}!`, body });
  await store.admin.post('/admin/synonyms', { words: ['TV', 'television'] });
  return { store, product, customer };
}
