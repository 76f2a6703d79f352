import { expect, test } from 'vitest';
import { balanceOf, issueCard, spend } from '../gifts/support';
import { addGroup } from '../prices/pricing';
import { addCustomer, addProduct, addStaff, buy, lineOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { importFile } from '../transfer/importing';
import { archiveOf, edited, messagesOf, textOf, unzipped, zipped } from './archiving';

async function withRights(store, rights) {
  const role = await addRole({ rights: [...rights, 'imports:read', 'imports:insert', 'exports:read'] });
  return { ...store, admin: (await addStaff(store, [role])).client };
}

const without = async (store, ...deny) => ({
  ...store,
  admin: (await addStaff(store, ['store-administrator', await addRole({ deny })])).client,
});

test('an archive makes no sibling’s customer the store’s own', async () => {
  const sibling = await openStore();
  const [home, source] = [await openStore({ shareCustomersWith: sibling.slug }), await openStore()];
  const theirs = await addCustomer(sibling);
  const namesake = await addCustomer(source, { email: theirs.email });
  await buy(namesake.client, [lineOf(await addProduct(source))]);
  const newcomer = await addCustomer(source);

  const report = await importFile(home, await archiveOf(source.admin));
  expect(report.errors).toEqual([]);
  expect(messagesOf(report.warnings)).toMatch(/customers of a store that shares/);
  expect((await home.admin.get('/admin/orders')).total).toBe(1);
  const own = textOf(await unzipped(await archiveOf(home.admin, 'customers')));
  expect([own.includes(theirs.email), own.includes(newcomer.email)]).toEqual([false, true]);
});

test('an order that a gift card paid, and a tax exemption, take the rights of their own panels', async () => {
  const [store, source] = [await openStore(), await openStore()];
  const card = await issueCard(source, 5000);
  await spend(source, card, 2000);
  const group = await addGroup(source);
  await source.admin.patch(`/admin/customer-groups/${group.id}/terms`, { isTaxExempt: true });
  const archive = await archiveOf(source.admin);
  expect((await importFile(store, archive, '?kinds=products,prices,methods,promotions')).errors).toEqual([]);

  const clerk = await withRights(store, ['groups:insert', 'groups:edit']);
  expect(messagesOf((await importFile(clerk, archive, '?kinds=groups')).errors)).toMatch(/exemption from tax/);

  const orders = await unzipped(await archiveOf(source.admin, 'orders'));
  const { id: sourceId } = JSON.parse(orders['galleria-manifest.json']).store;
  const own = await issueCard(store, 100);
  const cardIdOf = async ({ admin }) =>
    /"gift_cards">\s*<row><id>(.{36})/.exec((await unzipped(await archiveOf(admin, 'gifts')))['gifts.xml'])[1];
  const aimed = edited(orders, 'orders.xml', await cardIdOf(source), await cardIdOf(store));
  const aimedHere = edited(aimed, 'galleria-manifest.json', sourceId, store.id);
  const barred = await without(store, 'adjustGiftCard');
  const report = await importFile(barred, await zipped(aimedHere));
  expect(messagesOf(report.errors)).toMatch(/payments by gift card/);
  expect(await balanceOf(store, own)).toBe(100);
});

test('a product’s files leave only with someone who may download them', async () => {
  const store = await openStore();
  const { slug } = await addProduct(store, { shipping: 'none' });
  await store.admin.post(`/admin/products/${slug}/files?name=novel.txt`, 'It was a dark night');
  const filesOf = async ({ admin }) =>
    Object.keys(await unzipped(await archiveOf(admin, 'products'))).filter((name) => name.startsWith('files/'));
  expect(await filesOf(store)).toHaveLength(1);
  expect(await filesOf(await withRights(store, ['products:read', 'categories:read']))).toEqual([]);
});
