import { expect, test } from 'vitest';
import { checkOut, ownersAddress, withRegistry } from '../lists/support';
import { eventually } from '../mail/smtp';
import { startPaying } from '../payments/paying';
import { addCustomer, addProduct, anAddress, buy, lineOf, readyCart, statusOf, submitCart } from '../support/client';
import { changeSharing, cloneStore, openStore, superUser } from '../support/mall';
import { csv, importFile } from '../transfer/importing';
import { anOrder, importPeople } from '../transfer/people';
import { accept, listenTo } from './receiver';

const PRODUCTS = ['product.created', 'product.updated', 'product.deleted'];
const CUSTOMERS = ['customer.created', 'customer.updated', 'customer.deleted'];

test.for([{ ownDatabase: false }, { ownDatabase: true }])(
  "an order's life is told with the API's views, and a refused checkout not at all (own database: $ownDatabase)",
  async (fields) => {
    const store = await openStore(fields);
    const product = await addProduct(store, { variants: [{ price: 1000, stock: 3 }] });
    await store.admin.patch(`/admin/stock/${product.variants[0].id}`, { reorderLevel: 1 });
    const receiver = await listenTo(store.root);
    const late = await readyCart(store.guest, [lineOf(product, 2)]);
    const { id, number, lines } = await buy(store.guest, [lineOf(product, 2)]);
    const path = `/admin/orders/${id}`;

    const [changed, low, placed] = await receiver.next(3);
    expect(changed).toMatchObject({ type: 'stock.changed', store: store.slug, data: { from: 3, to: 1 } });
    expect(low).toMatchObject({ type: 'stock.low', data: { stock: { slug: product.slug, stock: 1, isLow: true } } });
    expect([placed.type, placed.data]).toEqual(['order.placed', { order: await store.admin.get(path) }]);

    expect((await submitCart(store.guest, late)).status).toBe(409);
    await store.admin.post(`${path}/payments`, {});
    await store.admin.patch(path, { trackingNumber: 'T1' });
    await store.admin.post(`${path}/status`, { status: 'shipped' });
    const { rma } = await store.admin.post(`${path}/returns`, { lines: [{ lineId: lines[0].id, quantity: 1 }] });
    await store.admin.patch(`/admin/returns/${rma}`, { status: 'received', restock: true });
    await store.admin.post(`${path}/refunds`, { amount: 1000 });

    expect(await receiver.next(7)).toMatchObject([
      { type: 'payment.received', data: { payment: { received: 2000 }, order: { number } } },
      { type: 'order.updated', data: { order: { trackingNumber: 'T1' } } },
      { type: 'order.status_changed', data: { from: 'placed', to: 'shipped' } },
      { type: 'return.approved', data: { return: { rma } } },
      { type: 'stock.changed', data: { from: 1, to: 2 } },
      { type: 'return.received', data: { return: { rma, status: 'received' } } },
      { type: 'refund.completed', data: { refund: { amount: 1000, status: 'done' } } },
    ]);
  },
);

test("a gateway's answers are told once, however often it repeats them", async () => {
  const { store, gateway, notify, url, pay, refund } = await startPaying('stripe');
  const receiver = await listenTo(store.root);
  await notify(await gateway.shopperPays(url, { outcome: 'declined' }));
  const paid = await gateway.shopperPays((await pay()).redirectUrl);
  await Promise.all([notify(paid), notify(paid)]);
  await gateway.behave({ refunds: 'refused' });
  await refund({ amount: 100 });

  expect(await receiver.nextTypes(4)).toEqual([
    'payment.declined',
    'payment.received',
    'order.status_changed',
    'refund.failed',
  ]);
});

test('the editor, bulk changes and imports tell of each product once, and only of those that changed', async () => {
  const store = await openStore();
  await store.admin.post('/admin/categories', { name: 'Mugs' });
  const receiver = await listenTo(store.root, PRODUCTS);
  const told = async (count) =>
    (await receiver.next(count)).map(({ type, data }) => `${type} ${data.product.slug}`).sort();

  await addProduct(store, { slug: 'mug', manufacturer: 'Kiln', categories: ['mugs'] });
  expect(await receiver.next(1)).toMatchObject([
    { type: 'product.created', data: { product: await store.admin.get('/admin/products/mug') } },
  ]);

  const file = (price) => csv('Handle,Title,Variant Price', 'cup,Cup,5', `jug,Jug,${price}`);
  await importFile(store, file(7), '?dryRun=true');
  await importFile(store, file(7));
  expect(await told(2)).toEqual(['product.created cup', 'product.created jug']);
  await importFile(store, file(8));
  expect(await told(1)).toEqual(['product.updated jug']);

  await store.admin.post('/admin/bulk/status', { products: ['cup', 'jug'], published: false });
  expect(await told(2)).toEqual(['product.updated cup', 'product.updated jug']);
  await store.admin.patch('/admin/manufacturers/kiln', { name: 'Kiln & Co' });
  await store.admin.patch('/admin/categories/mugs', { slug: 'beakers' });
  expect(await told(2)).toEqual(['product.updated mug', 'product.updated mug']);

  await store.admin.post('/admin/custom-fields', { owner: 'product', code: 'glaze', label: 'Glaze', type: 'text' });
  await store.admin.patch('/admin/products/mug', { customFields: { glaze: 'Ash' } });
  expect(await receiver.next(1)).toMatchObject([{ data: { product: { customFields: { glaze: 'Ash' } } } }]);

  // Refused once the name has been written.
  expect(await statusOf(store.admin, 'PATCH', '/admin/products/cup', { name: 'New', categories: ['none'] })).toBe(422);
  await store.admin.delete('/admin/products/jug');
  expect(await told(1)).toEqual(['product.deleted jug']);
});

test('an import larger than a batch is told whole', async () => {
  const store = await openStore();
  const receiver = await listenTo(store.root, ['customer.created', 'order.imported']);
  const customers = Array.from({ length: 120 }, (_, at) => ({
    email: `c${at}@example.com`,
    firstName: 'A',
    lastName: 'B',
  }));
  await importPeople(store, { customers, orders: [anOrder()] });

  const events = await receiver.next(121);
  expect(events.pop()).toMatchObject({ type: 'order.imported', data: { order: { paymentStatus: 'imported' } } });
  expect(events.map(({ data }) => data.customer.email).sort()).toEqual(customers.map(({ email }) => email).sort());
});

test("a sibling hears of the products that it lists and of its pool's customers, and of no order", async () => {
  const [store, stranger] = [await openStore(), await openStore()];
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });
  const [both, own] = [await addProduct(store, { stock: 5 }), await addProduct(store, { stock: 5 })];
  const [receiver, strangers] = [await listenTo(sibling.root), await listenTo(stranger.root)];
  const variant = { id: both.variants[0].id };

  await sibling.admin.post('/admin/listings', { products: [both.slug] });
  await store.admin.patch(`/admin/products/${both.slug}`, { variants: [{ ...variant, price: 4200 }] });
  await store.admin.patch(`/admin/products/${own.slug}`, { name: 'Not listed there' });
  await store.admin.patch(`/admin/products/${both.slug}`, { name: 'Renamed' });
  const customer = await addCustomer(store);
  const order = await buy(customer.client, [lineOf(both), lineOf(own)]);
  await customer.client.post('/me/addresses', { address: anAddress });

  expect(await receiver.next(5)).toMatchObject([
    { type: 'product.created', store: sibling.slug },
    { type: 'product.updated', data: { product: { name: 'Renamed', variants: [{ price: 1000 }] } } },
    { type: 'customer.created', data: { customer: { email: customer.email } } },
    { type: 'stock.changed', data: { from: 5, to: 4, stock: { variantId: variant.id } } },
    { type: 'customer.updated', data: { customer: { addresses: [anAddress] } } },
  ]);
  expect(JSON.stringify(receiver.requests)).not.toContain(order.id);

  // Moving rows changes nothing that a store shows, and what follows is no longer the sibling's concern.
  await changeSharing(sibling, { shareCustomersWith: null, shareProductsWith: null });
  await addCustomer(store);
  for (const other of [sibling, stranger]) await addProduct(other);
  expect([await receiver.nextTypes(1), await strangers.nextTypes(1)]).toEqual([
    ['product.created'],
    ['product.created'],
  ]);
  expect((await (await cloneStore(sibling)).admin.get('/admin/webhooks')).items).toEqual([]);
});

test('a deleted account leaves the log of every store, and what still waits of its orders is sent and then erased', async () => {
  const { store, owner, pick } = await withRegistry();
  const sibling = await openStore({ shareCustomersWith: store.slug });
  const [orders, customers] = [await listenTo(store.root, ['order.placed']), await listenTo(sibling.root, CUSTOMERS)];
  orders.answer = (response, { body }) => response.end(body.slice(body.indexOf(ownersAddress.street)));
  const product = await addProduct(store);
  await buy(store.guest, [lineOf(product)]);
  expect((await checkOut(store.guest, await pick(store.guest), { shippingMethod: 'standard' })).status).toBe(201);
  const [, gift] = await orders.next(2);
  expect(gift.data.order).toMatchObject({
    isAddressConcealed: true,
    shippingAddress: { street: ownersAddress.street },
  });
  orders.answer = (response) => response.writeHead(500).end(owner.email);
  await buy(owner.client, [lineOf(product)]);
  await owner.client.patch('/me', { firstName: 'Olive' });
  await orders.settled('delivered', 'delivered', 'waiting');
  await customers.settled('delivered');

  await owner.client.post('/me/deletion', { password: owner.password });

  expect((await customers.next(2))[1]).toMatchObject({ type: 'customer.deleted' });
  expect(JSON.parse(customers.requests[1].body).data).toEqual({ customer: { id: owner.id } });
  expect(await customers.log()).toMatchObject([{ type: 'customer.deleted', label: '' }]);
  orders.answer = accept;
  await store.admin.patch(orders.path, {});
  const log = await orders.settled('delivered', 'delivered', 'delivered');
  expect(JSON.parse(orders.requests.at(-1).body).data.order.customerId).toBe(owner.id);
  const opened = await Promise.all(log.map(({ id }) => store.root.get(`/admin/webhook-deliveries/${id}`)));
  expect(opened.map(({ payload }) => payload === null)).toEqual([false, true, true]);
  expect(
    opened
      .slice(1)
      .flatMap(({ tries }) => tries.map(({ answer }) => answer))
      .join(''),
  ).toBe('');
  expect(await statusOf(store.admin, 'POST', `/admin/webhook-deliveries/${log[1].id}/resend`)).toBe(409);
});

test('the mall hears of stores that are added and changed, in whichever database their settings lie', async () => {
  const receiver = await listenTo(superUser, ['store.created', 'store.updated'], '/admin/mall');
  const store = await openStore({ ownDatabase: true });
  // Other tests open stores meanwhile.
  const heard = async (count) => {
    const all = await receiver.next(receiver.requests.length - heard.read);
    heard.read += all.length;
    heard.own.push(...all.filter((event) => event.store === store.slug));
    expect(heard.own).toHaveLength(count);
    return heard.own.at(-1);
  };
  Object.assign(heard, { read: 0, own: [] });

  expect(await eventually(() => heard(1))).toMatchObject({ type: 'store.created', data: { store: { id: store.id } } });
  await store.admin.patch('/admin/settings', { name: 'Renamed' });
  expect(await eventually(() => heard(2))).toMatchObject({
    type: 'store.updated',
    data: { store: { name: 'Renamed' } },
  });
  await superUser.patch(`/admin/stores/${store.slug}`, { status: 'disabled' });
  expect((await eventually(() => heard(3))).data.store.status).toBe('disabled');
});
