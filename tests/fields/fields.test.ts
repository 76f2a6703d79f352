import { expect, test } from 'vitest';
import { textOf } from '../documents/read-pdf';
import { offering, speaking } from '../languages/speaking';
import { addProduct, addStaff, anAddress, newPassword, statusOf, unique } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { cartWith, checkoutOf, customerWith, define, defineEveryType, faultsOf, orderWith } from './support';

const anAccount = (fields = {}) => ({
  ...{ email: `${unique('new')}@example.com`, password: newPassword(), firstName: 'Ada', lastName: 'Byron' },
  ...fields,
});

test('a value is held to its type and its limits, and an edit changes only what it names', async () => {
  const store = await openStore();
  const { admin } = store;
  const customFields = await defineEveryType(admin, 'product');
  const path = `/admin/products/${(await addProduct(store, { customFields })).slug}`;
  expect((await admin.get(path)).customFields).toEqual(customFields);

  const bad = {
    text: 'x'.repeat(256),
    longtext: true,
    integer: 1.5,
    decimal: '1e3',
    boolean: 'yes',
    date: '2031-02-30',
    choice: 'pine',
    typo: 1,
  };
  expect(Object.keys(await faultsOf(admin, 'PATCH', path, { customFields: bad })).sort()).toEqual(
    Object.keys(bad)
      .map((code) => `customFields.${code}`)
      .sort(),
  );
  const limits = {
    text: { minLength: 5 },
    decimal: { min: '-0.5' },
    integer: { max: '9' },
    date: { latest: '2030-12-31' },
  };
  for (const [code, own] of Object.entries(limits))
    await admin.patch(`/admin/custom-fields/product/${code}`, { limits: own });
  const beyond = { text: 'abcd', decimal: '-0.500001', integer: 10, date: '2031-01-01' };
  expect(await faultsOf(admin, 'PATCH', path, { customFields: beyond })).toEqual({
    'customFields.text': 'Use at least 5 characters.',
    'customFields.decimal': 'Enter -0.5 or more.',
    'customFields.integer': 'Enter 9 or less.',
    'customFields.date': 'Choose December 31, 2030 or earlier.',
  });
  // What was there before the limits passes as long as it stays.
  const saved = await admin.patch(path, {
    customFields: { ...customFields, decimal: '2.50', choice: null, longtext: ' ' },
  });
  expect(saved.customFields).toEqual({ ...customFields, decimal: '2.5', choice: undefined, longtext: undefined });
});

test('a field for staff reaches a shopper by no route, and a shopper writes only what is asked', async () => {
  const store = await openStore();
  const { admin, guest } = store;
  for (const owner of ['product', 'category', 'customer', 'address', 'order']) {
    await define(admin, owner, 'Hush');
    await define(admin, owner, 'Seen', 'text', { audience: 'shown' });
  }
  for (const owner of ['customer', 'address', 'order'])
    await define(admin, owner, 'Own', 'text', { audience: 'asked' });
  const [customFields, own] = [{ hush: 'hush-hush', seen: 'in sight' }, { own: 'mine' }];
  const category = await admin.post('/admin/categories', { name: 'Tools', customFields });
  const product = await addProduct(store, { customFields, categories: [category.slug] });
  const { client, path } = await customerWith(store, { customFields: own });
  const address = { ...anAddress, customFields: own };
  const saved = await client.post('/me/addresses', { address });
  await admin.patch(path, { customFields });
  await admin.patch(`${path}/addresses/${saved.id}`, { customFields });
  const order = await orderWith(client, product, { shippingAddress: address, customFields: own });
  await admin.patch(`/admin/orders/${order.id}`, { customFields: { ...customFields, Ticket: 'hush-too' } });

  const [all, shown] = [
    { ...customFields, ...own },
    { seen: 'in sight', ...own },
  ];
  expect(await admin.get(path)).toMatchObject({ customFields: all, addresses: [{ customFields: all }] });
  expect(await admin.get(`/admin/orders/${order.id}`)).toMatchObject({
    customFields: all,
    shippingAddress: { customFields: all },
  });
  expect((await admin.get('/admin/categories/tools')).customFields).toEqual(customFields);
  const routes = [
    '/products',
    `/products/${product.slug}`,
    '/categories',
    '/me',
    '/me/addresses',
    '/me/orders',
    `/orders/${order.key}`,
    '/me/data',
  ];
  for (const route of routes) {
    const answer = await client.get(route);
    const text = Buffer.isBuffer(answer) ? answer.toString() : JSON.stringify(answer);
    expect(text, route).toContain('in sight');
    expect(text, route).not.toMatch(/hush/i);
  }
  expect(JSON.stringify([order, await guest.get('/fields')])).not.toMatch(/hush/i);
  const [invoice] = (await client.get(`/orders/${order.key}`)).documents;
  const paper = await textOf(await client.get(`/orders/${order.key}/documents/${invoice.id}`));
  expect([paper.includes('mine'), /hush/i.test(paper)]).toEqual([true, false]);

  const unknown = 'There is no such field.';
  const hush = { customFields: { hush: 'x' } };
  const cart = await cartWith(client, product);
  expect(await faultsOf(guest, 'POST', '/customers', anAccount(hush))).toEqual({ 'customFields.hush': unknown });
  expect(await faultsOf(client, 'PATCH', '/me', hush)).toEqual({ 'customFields.hush': unknown });
  expect(await faultsOf(client, 'PATCH', `/carts/${cart.id}`, hush)).toEqual({ 'customFields.hush': unknown });
  expect(await faultsOf(client, 'POST', '/me/addresses', { address: { ...anAddress, ...hush } })).toEqual({
    'address.customFields.hush': unknown,
  });
  expect((await client.patch('/me', { customFields: { seen: 'forged' } })).customFields).toEqual(shown);
  await client.patch(`/me/addresses/${saved.id}`, { address: { ...address, street: '2 Other Street' } });
  expect((await admin.get(path)).addresses[0].customFields).toEqual(all);

  // Taking a field from shoppers hides it on past orders, and opening one shows nothing there.
  await admin.patch('/admin/custom-fields/order/seen', { audience: 'staff' });
  await admin.patch('/admin/custom-fields/order/hush', { audience: 'shown' });
  expect((await client.get(`/orders/${order.key}`)).customFields).toEqual(own);
  await admin.patch('/admin/custom-fields/address/seen', { audience: 'staff' });
  const inParcel = await textOf(await admin.get(`/admin/orders/${order.id}/packing-list`));
  expect([inParcel.includes('mine'), /hush|in sight/i.test(inParcel)]).toEqual([true, false]);
});

test('a new required field holds new records, and locks no older one', async () => {
  const store = await openStore();
  const { admin, guest } = store;
  const [product, { client, path }] = [await addProduct(store), await customerWith(store)];
  const cart = await cartWith(guest, product);
  await define(admin, 'product', 'Origin', 'text', { isRequired: true });
  await define(admin, 'customer', 'Adult', 'boolean', { isRequired: true, audience: 'asked' });
  await define(admin, 'customer', 'Rating', 'integer', { isRequired: true });
  await define(admin, 'order', 'Reference', 'text', { isRequired: true, audience: 'asked' });
  const required = 'This is required.';

  await admin.patch(`/admin/products/${product.slug}`, { name: 'Renamed', customFields: { origin: '' } });
  await admin.patch(path, { firstName: 'New', customFields: { rating: null } });
  await client.patch('/me', { lastName: 'Name', customFields: { adult: false } });
  await admin.patch(path, { customFields: { rating: 0 } });
  expect(await faultsOf(admin, 'PATCH', path, { customFields: { rating: null } })).toEqual({
    'customFields.rating': required,
  });
  expect(await faultsOf(admin, 'POST', '/admin/products', { name: 'New', variants: [{ price: 1 }] })).toEqual({
    'customFields.origin': required,
  });
  expect(await faultsOf(guest, 'POST', '/customers', anAccount({ customFields: { adult: false } }))).toEqual({
    'customFields.adult': required,
  });
  expect(await faultsOf(guest, 'POST', '/customers', anAccount({ customFields: { adult: true } }))).toBe(201);
  expect(await faultsOf(guest, ...checkoutOf(cart))).toEqual({ 'customFields.reference': required });
  await guest.patch(`/carts/${cart.id}`, { customFields: { reference: 'PO-7' } });
  expect((await guest.request(...checkoutOf(cart))).body.customFields).toEqual({ reference: 'PO-7' });
});

test('a type or a choice stays while records depend on it, and an order keeps its copy of a deleted field', async () => {
  const store = await openStore();
  const { admin, guest } = store;
  const choices = [{ label: 'Oak' }, { label: 'Ash' }];
  for (const owner of ['product', 'address', 'order'])
    await define(admin, owner, 'Wood', 'choice', { choices, audience: owner === 'product' ? 'shown' : 'asked' });
  const customFields = { wood: 'oak' };
  const product = await addProduct(store, { customFields });
  const order = await orderWith(guest, product, { customFields, shippingAddress: { ...anAddress, customFields } });
  const [field, path] = ['/admin/custom-fields/product/wood', `/admin/products/${product.slug}`];

  expect(await statusOf(admin, 'PATCH', field, { type: 'text' })).toBe(409);
  expect(await statusOf(admin, 'PATCH', field, { choices: [{ label: 'Ash' }] })).toBe(409);
  await admin.patch(field, { choices: [{ code: 'oak', label: 'White oak' }] });
  expect((await admin.get(path)).customFields).toEqual(customFields);

  for (const owner of ['product', 'address', 'order'])
    await admin.request('DELETE', `/admin/custom-fields/${owner}/wood`);
  await define(admin, 'product', 'Wood');
  expect((await admin.get(path)).customFields).toEqual({});
  const texts = [{ code: 'wood', label: 'Wood', text: 'Oak' }];
  expect(await guest.get(`/orders/${order.key}`)).toMatchObject({
    customFields,
    customFieldTexts: { order: texts, shippingAddress: texts, billingAddress: texts },
  });
  const { client } = await addStaff(store, [await addRole({ rights: ['orders:read'] })]);
  expect(await client.get(`/admin/orders/${order.id}`)).toMatchObject({
    customFields: null,
    customFieldTexts: { order: [] },
  });
});

test('rules tighten standard fields in one store, for what is new or changed', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const { admin, guest } = store;
  const [product, { client }] = [await addProduct(store), await customerWith(store, { firstName: 'Al' })];
  const cart = await cartWith(guest, product);
  const loosening = [
    { firstName: { isRequired: false } },
    { password: { minLength: 4 } },
    { lastName: { maxLength: 101 } },
    { email: { minLength: 9, maxLength: 8 } },
    { nickname: {} },
  ];
  for (const customer of loosening)
    expect(await statusOf(admin, 'PATCH', '/admin/field-rules', { customer })).toBe(422);
  await admin.patch('/admin/field-rules', {
    customer: { firstName: { minLength: 3 }, password: { minLength: 20 } },
    address: { phone: { isRequired: true }, street: { maxLength: 30 } },
    product: { sku: { isRequired: true }, description: { minLength: 10 } },
  });
  await admin.patch('/admin/field-rules', { category: { description: { isRequired: true } } });
  const fieldsOf = async (...request) => Object.keys(await faultsOf(...request)).sort();

  expect(await fieldsOf(guest, 'POST', '/customers', anAccount({ firstName: 'Al' }))).toEqual([
    'firstName',
    'password',
  ]);
  expect(await faultsOf(other.guest, 'POST', '/customers', anAccount({ firstName: 'Al' }))).toBe(201);
  expect(await faultsOf(client, 'PATCH', '/me', { firstName: 'Al', lastName: 'Changed' })).toBe(200);
  expect(await fieldsOf(client, 'PATCH', '/me', { firstName: 'Bo' })).toEqual(['firstName']);
  const address = { ...anAddress, phone: undefined, street: 'x'.repeat(31) };
  expect(await fieldsOf(client, 'POST', '/me/addresses', { address })).toEqual(['address.phone', 'address.street']);
  expect(await fieldsOf(guest, ...checkoutOf(cart))).toEqual(['shippingAddress.phone']);
  const bare = { name: 'Bare', description: '<p><strong>Short</strong></p>', variants: [{ price: 1 }] };
  expect(await fieldsOf(admin, 'POST', '/admin/products', bare)).toEqual(['description', 'variants.0.sku']);
  await admin.patch(`/admin/products/${product.slug}`, {
    variants: [{ id: product.variants[0].id, price: 5, sku: '' }],
  });
  expect(await fieldsOf(admin, 'POST', '/admin/categories', { name: 'Bare' })).toEqual(['description']);
  expect((await guest.get('/fields')).rules.address.phone).toEqual({ isRequired: true, minLength: 1, maxLength: 40 });
});

test("a field's label and choices are translated, and an order keeps them in every language", async () => {
  const store = await offering(await openStore(), 'de');
  const { admin, guest } = store;
  await define(admin, 'order', 'Slot', 'choice', {
    audience: 'asked',
    choices: [{ label: 'Early' }, { label: 'Late' }],
  });
  const [{ key }] = (await admin.get('/admin/translations/order-fields?language=de')).items;
  const texts = [
    { field: 'label', text: 'Zeitfenster' },
    { field: 'choice', original: 'Late', text: 'Spät' },
  ];
  await admin.patch(`/admin/translations/order-fields/${key}`, { language: 'de', texts });
  const order = await orderWith(guest, await addProduct(store), { customFields: { slot: 'late' } });
  await admin.request('DELETE', '/admin/custom-fields/order/slot');
  expect((await speaking(guest, 'de').get(`/orders/${order.key}`)).customFieldTexts.order).toEqual([
    { code: 'slot', label: 'Zeitfenster', text: 'Spät' },
  ]);
});
