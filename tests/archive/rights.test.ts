import { expect, test } from 'vitest';
import { kindCodes } from '@/lib/engine/transfer/archive/kinds';
import { MANIFEST } from '@/lib/engine/transfer/archive/layout';
import { review, visiting } from '../marketing/support';
import { addGroup } from '../prices/pricing';
import { addCustomer, addProduct, addStaff, anAddress, buy, lineOf, statusOf } from '../support/client';
import { addRole, openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { importFile, productOf } from '../transfer/importing';
import { archiveOf, edited, messagesOf, textOf, unzipped, zipped } from './archiving';

/** The store, as someone with just these rights works in it. */
async function withRights(store, rights) {
  return { ...store, admin: (await addStaff(store, [await addRole({ rights: [...rights, 'imports:read'] })])).client };
}

async function siblings() {
  const home = await openStore();
  return [home, await openStore({ shareCustomersWith: home.slug, shareProductsWith: home.slug })];
}

test('each kind takes the rights of its panel, and passwords a super user', async () => {
  const store = await openStore();
  await addCustomer(store);
  const clerk = await withRights(store, ['exports:read', 'imports:insert', 'tax:read', 'tax:insert', 'tax:edit']);
  const exporting = (client, kinds) => statusOf(client, 'GET', `/admin/exports/archive?kinds=${kinds}`);

  expect(JSON.parse((await unzipped(await archiveOf(clerk.admin)))[MANIFEST]).kinds).toEqual(['tax']);
  expect(await exporting(clerk.admin, 'tax,customers')).toBe(403);
  expect(await exporting(store.admin, 'passwords')).toBe(403);
  expect(await exporting(store.admin, 'unheard-of')).toBe(422);

  const barred = await addStaff(store, ['store-administrator', await addRole({ deny: ['listCustomers'] })]);
  expect(await exporting(barred.client, 'customers')).toBe(403);

  const archive = await archiveOf(store.admin, 'tax,customers');
  expect(messagesOf((await importFile(clerk, archive)).errors)).toMatch(
    /^Your roles do not let you import “Customers”/,
  );
  expect((await importFile(clerk, archive, '?kinds=tax')).status).toBe('done');
});

test('of a shared pool and catalogue, an archive holds only the store’s own part', async () => {
  const [home, sibling] = await siblings();
  const shared = await addProduct(sibling, { slug: 'shared', price: 987_654, stock: 9 });
  const hidden = await addProduct(sibling, { name: 'Unannounced', manufacturer: 'Secret Works' });
  await home.admin.post('/admin/listings', { products: ['shared'] });
  const variants = [{ id: shared.variants[0].id, price: 500 }];
  await home.admin.patch('/admin/products/shared', { variants });
  const [ours, theirs] = [await addCustomer(home), await addCustomer(sibling)];
  await theirs.client.post('/me/addresses', { address: { ...anAddress, street: 'Their Street' } });
  await review(visiting(theirs, sibling), shared, { text: 'Not yet approved' });
  const order = await buy(theirs.client, [lineOf(shared)]);
  const { code } = await home.admin.post('/admin/customer-tags', { name: 'Points', type: 'integer' });
  await home.admin.patch(`/admin/customers/${theirs.id}/tags`, { values: { [code]: 5 } });

  const archive = await archiveOf(home.root, kindCodes);
  const text = textOf(await unzipped(archive));
  expect(text).toContain(ours.email);
  const foreign = [theirs.email, theirs.id, 'Their Street', 'Not yet approved', order.id, sibling.id, '987654'];
  expect([...foreign, hidden.id, 'Unannounced', 'Secret Works'].filter((each) => text.includes(each))).toEqual([]);
  expect((await importFile(await openStore(), archive)).errors).toEqual([]);
});

test('nothing that reaches a sibling gets in without its privilege, whatever ids the archive claims', async () => {
  const [home, sibling] = await siblings();
  const theirs = await addProduct(sibling, { slug: 'mug', name: 'Their Mug', stock: 4 });
  const owner = await addCustomer(sibling);
  const panels = ['imports', 'products', 'categories', 'images', 'stock', 'tax', 'groups', 'customers', 'mail'];
  const rights = panels.flatMap((panel) => [`${panel}:insert`, `${panel}:edit`]);
  const clerk = await withRights(
    home,
    rights.filter((right) => !/^(imports:e|images:e|stock:i|mail:i|customers:i)/.test(right)),
  );

  const source = await openStore();
  const mine = await addProduct(source, { slug: 'mug', name: 'Their Mug', stock: 99 });
  await addRate(source.admin, { country: 'US', rate: '5' });
  const planted = await addCustomer(source, { email: owner.email });
  await planted.client.post('/me/addresses', { address: anAddress });
  const { subject, body } = await source.admin.get('/admin/mail-templates/reset');
  await source.admin.patch('/admin/mail-templates/reset', { subject: `${subject}!`, body });
  const files = await unzipped(await archiveOf(source.root, kindCodes));
  const tried = async (kinds, changed = files) => {
    const { errors, warnings } = await importFile(clerk, await zipped(changed), `?kinds=${kinds}`);
    return messagesOf([...errors, ...warnings]);
  };

  expect(await tried('tax')).toMatch(/a tax table that other stores share/);
  expect(await tried('stock')).toMatch(/products that other stores sell too/);
  expect(await tried('products', edited(files, 'products.xml', 'Their Mug', 'My Mug'))).toMatch(
    /other stores sell too/,
  );
  expect(await tried('customers,passwords')).toMatch(/do not let you import “Customers’ passwords”/);
  expect(await tried('mailTemplates')).toMatch(/“reset” is left out/);
  expect(await tried('customers')).toMatch(/An address is left out/);

  const stealing = edited(
    edited(files, 'products.xml', '>mug<', '>cup<'),
    'products.xml',
    mine.variants[0].id,
    theirs.variants[0].id,
  );
  const fresh = { ...stealing, 'products.xml': stealing['products.xml'].replaceAll(mine.id, planted.id) };
  expect(await tried('products', fresh)).toMatch(/“cup” has no price/);
  const renaming = edited(
    edited(files, 'customers.xml', new RegExp(planted.id, 'g'), owner.id),
    'customers.xml',
    owner.email,
    'other@example.com',
  );
  await tried('customers', renaming);

  const group = await addGroup(source);
  await source.admin.patch(`/admin/customers/${planted.id}`, { groupId: group.id });
  expect(await tried('groups,customers', await unzipped(await archiveOf(source.admin)))).toMatch(
    /customer groups that other stores share/,
  );

  expect(await productOf(sibling, 'mug')).toMatchObject({
    name: 'Their Mug',
    variants: [{ id: theirs.variants[0].id, stock: 4 }],
  });
  expect((await owner.client.get('/me')).email).toBe(owner.email);
  expect((await owner.client.get('/me/addresses')).items).toEqual([]);
  expect((await importFile(home, await zipped(files), '?kinds=tax,stock')).status).toBe('done');
});
