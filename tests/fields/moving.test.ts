import { expect, test } from 'vitest';
import { archiveOf, messagesOf } from '../archive/archiving';
import { startRegistry } from '../lists/support';
import { addProduct, addStaff, anAddress, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore } from '../support/mall';
import { changesIn, download, exported } from '../transfer/exporting';
import { csv, importFile, linesOf, productOf } from '../transfer/importing';
import { cartWith, customerWith, define, defineEveryType, orderWith } from './support';

const codesAt = async ({ admin }, owner) =>
  (await admin.get(`/admin/custom-fields?owner=${owner}`)).items.map(({ code }) => code);

async function onlyCustomer({ admin }) {
  const { items } = await admin.get('/admin/customers');
  return admin.get(`/admin/customers/${items[0].id}`);
}

test("Galleria's files and its archive bring every type of value into another store", async () => {
  const store = await openStore();
  const { admin } = store;
  const customFields = await defineEveryType(admin, 'product');
  for (const owner of ['customer', 'address']) await defineEveryType(admin, owner, 'asked');
  await define(admin, 'order', 'Reference', 'text', { audience: 'asked' });
  await define(admin, 'category', 'Aisle');
  await admin.patch('/admin/field-rules', { address: { city: { minLength: 2 } } });
  const target = await cloneStore(store);
  await define(target.admin, 'product', 'Origin', 'text', { isRequired: true });
  await define(target.admin, 'customer', 'Club', 'text', { isRequired: true, audience: 'asked' });

  await admin.post('/admin/categories', { name: 'Tools', customFields: { aisle: '4' } });
  const product = await addProduct(store, { customFields });
  const { client } = await customerWith(store, { customFields });
  const address = { ...anAddress, customFields };
  await client.post('/me/addresses', { address });
  const order = await orderWith(client, product, { shippingAddress: address, customFields: { reference: 'PO-7' } });
  await admin.patch(`/admin/orders/${order.id}`, { customFields: { Ticket: '77' } });
  expect((await exported(admin, 'orders'))[0]).toMatchObject({
    'Field: reference': 'PO-7',
    'Shipping field: choice': 'light-oak',
    'Custom fields': 'Ticket: 77',
  });

  for (const kind of ['products', 'customers']) {
    expect(linesOf((await importFile(target, await download(admin, kind))).errors)).toEqual([]);
    expect(changesIn(await importFile(target, await download(admin, kind, 'format=xlsx')))).toEqual([]);
  }
  const fresh = await openStore();
  expect(messagesOf((await importFile(fresh, await archiveOf(admin))).errors)).toBe('');
  for (const arrival of [target, fresh]) {
    expect((await productOf(arrival, product.slug)).customFields).toEqual(customFields);
    expect(await onlyCustomer(arrival)).toMatchObject({ customFields, addresses: [{ customFields }] });
    expect((await arrival.guest.get('/fields')).rules.address.city.minLength).toBe(2);
  }
  expect((await fresh.admin.get('/admin/categories/tools')).customFields).toEqual({ aisle: '4' });
  expect(await fresh.admin.get(`/admin/orders/${order.number}`)).toMatchObject({
    customFields: { reference: 'PO-7', Ticket: '77' },
    shippingAddress: { customFields },
  });

  const edit = (choice) =>
    importFile(target, csv('Slug (Galleria),Name,Field: choice,Field: text', `${product.slug},Chair,${choice},`));
  expect(linesOf((await edit('Pine')).errors)).toEqual([expect.stringContaining('not one of the field’s choices')]);
  await edit('WALNUT');
  expect((await productOf(target, product.slug)).customFields).toEqual({
    ...customFields,
    choice: 'walnut',
    text: undefined,
  });
});

test('on joining, fields that are alike become one, and any other keeps its values under a new code', async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  for (const owner of ['product', 'customer']) {
    for (const { admin } of [host, joiner]) await define(admin, owner, 'Alike', 'text', { audience: 'shown' });
    await define(host.admin, owner, 'Note', 'text', { audience: 'shown' });
    await define(joiner.admin, owner, 'Note');
  }
  const customFields = { alike: 'same', note: 'for staff' };
  const product = await addProduct(joiner, { customFields });
  const [theirs, mine] = [
    await customerWith(host, { email: 'both@example.com' }),
    await customerWith(joiner, { email: 'both@example.com' }),
  ];
  await host.admin.patch(theirs.path, { customFields: { alike: 'was here' } });
  await joiner.admin.patch(mine.path, { customFields });
  await changeSharing(joiner, { shareCustomersWith: host.slug, shareProductsWith: host.slug });

  const renamed = `note-${joiner.slug}`;
  const moved = { alike: 'same', [renamed]: 'for staff' };
  expect(await codesAt(host, 'product')).toEqual(['alike', 'note', renamed]);
  expect((await productOf(joiner, product.slug)).customFields).toEqual(moved);
  expect((await joiner.guest.get(`/products/${product.slug}`)).customFields).toEqual({ alike: 'same' });
  expect((await onlyCustomer(joiner)).customFields).toEqual({ ...moved, alike: 'was here' });
  expect((await joiner.admin.post(`/admin/products/${product.slug}/copies`, {})).customFields).toEqual(moved);

  // What is shared takes a privilege, and reaches the sibling at once.
  const { client } = await addStaff(host, [await addRole({ rights: ['fields:read', 'fields:insert'] })]);
  const statuses = ['product', 'address', 'order'].map((owner) =>
    statusOf(client, 'POST', '/admin/custom-fields', { owner, label: 'New', type: 'text' }),
  );
  expect(await Promise.all(statuses)).toEqual([403, 403, 201]);
  await host.admin.patch('/admin/custom-fields/product/alike', { audience: 'staff' });
  expect((await joiner.guest.get(`/products/${product.slug}`)).customFields).toEqual({});
  expect(await codesAt(joiner, 'order')).toEqual([]);

  await changeSharing(joiner, { shareProductsWith: null });
  await host.admin.request('DELETE', '/admin/custom-fields/product/alike');
  expect((await productOf(joiner, product.slug)).customFields).toEqual(moved);
});

test("the address of a registry or a cart follows a field's new code too", async () => {
  const [host, joiner] = [await openStore(), await openStore()];
  await define(host.admin, 'address', 'Gate', 'integer', { audience: 'asked' });
  await define(joiner.admin, 'address', 'Gate', 'text', { audience: 'asked' });
  const address = { ...anAddress, customFields: { gate: 'B12' } };
  const { client, email, password } = await customerWith(joiner);
  const registry = await startRegistry({ client }, { address });
  const cart = await cartWith(joiner.guest, await addProduct(joiner), { shippingAddress: address });
  await changeSharing(joiner, { shareCustomersWith: host.slug });

  const moved = { [`gate-${joiner.slug}`]: 'B12' };
  const owner = joiner.guest.as((await joiner.guest.post('/sessions', { email, password })).token);
  expect((await owner.get(`/me/registries/${registry.id}`)).address.customFields).toEqual(moved);
  expect((await joiner.guest.get(`/carts/${cart.id}`)).shippingAddress.customFields).toEqual(moved);
});
