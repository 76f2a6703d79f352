import { expect, test } from 'vitest';
import { MOST_A_DAY } from '@/lib/engine/customers/membership/apply';
import { addGroup, addList, addMember, offerFor } from '../prices/pricing';
import { addCustomer, addProduct, addStaff, statusOf } from '../support/client';
import { addRole, changeSharing, cloneStore, openStore, superUser } from '../support/mall';
import { fieldsAtFault } from '../support/selling';
import { addGroupWith, apply, decide, mailsTo, setTerms } from './support';

const OPEN = { takesApplications: true };
const standingOf = (customer) => customer.client.get('/me/membership');

test("an approval gives the group's prices to a login that is open already, and sends that group's own mail", async () => {
  const store = await openStore();
  const product = await addProduct(store, { price: 1000 });
  const list = await addList(store, product, { 1: 700 }, { audience: 'groups' });
  const trade = await addGroupWith(store, { ...OPEN, title: 'Trade account', priceListId: list.id }, 'Trade');
  const press = await addGroupWith(store, OPEN, 'Press');
  await store.admin.patch(`/admin/mail-templates/${trade.mailTemplates.approved}`, {
    subject: 'Welcome aboard: {{ group.name }}',
    body: "<p>{{ application.company }}</p>{% include 'comment' %}",
  });
  const [dealer, writer] = [await addCustomer(store), await addCustomer(store)];

  const application = await apply(dealer, trade, { company: '<b>Pots</b> & Pans', note: 'Two shops' });
  expect(await standingOf(dealer)).toMatchObject({
    group: null,
    application: { status: 'waiting', group: 'Trade account' },
  });
  expect((await offerFor(dealer.client, product)).price).toBe(1000);
  const [alert] = await mailsTo(store, store.credentials.email, /^New application for Trade$/);
  expect(alert.body).toMatch(
    new RegExp(`<b>Pots</b> & Pans.*Two shops.*/admin/group-applications/${application.id}`, 's'),
  );

  expect((await decide(store.admin, application, 'approved', 'Ask for Kim')).body).toMatchObject({
    status: 'approved',
    decidedBy: store.credentials.email,
  });
  expect((await offerFor(dealer.client, product)).price).toBe(700);
  expect(await standingOf(dealer)).toMatchObject({
    group: { name: 'Trade account', hasOwnPrices: true },
    application: null,
    openGroups: [{ name: 'Press' }],
  });
  expect((await mailsTo(store, dealer.email, /^Welcome aboard: Trade account$/))[0].body).toContain('Ask for Kim');

  await decide(store.admin, await apply(writer, press), 'approved');
  expect(await mailsTo(store, writer.email, /^Your application is approved: Press$/)).toHaveLength(1);
  await store.admin.patch(`/admin/customers/${dealer.id}`, { groupId: null });
  expect((await offerFor(dealer.client, product)).price).toBe(1000);
  expect(await standingOf(dealer)).toMatchObject({ group: null, application: null });
});

test('a declined shopper is told why in their language, keeps their group, and can apply again', async () => {
  const store = await openStore();
  await store.admin.post('/admin/languages', { language: 'de' });
  const [secret, trade] = [await addGroup(store, 'Slow payers'), await addGroupWith(store, OPEN, 'Trade')];
  await setTerms(store, secret, { isTaxExempt: true });
  const customer = await addMember(store, secret);
  const fields = { groupId: trade.id, company: 'Topf GmbH' };
  const { body } = await customer.client.request('POST', '/me/group-applications', fields, {
    'Galleria-Language': 'de',
  });

  await decide(store.admin, body, 'declined', 'Kein Gewerbe');
  expect((await mailsTo(store, customer.email, /^Zu Ihrem Antrag: Trade$/))[0].body).toContain('Kein Gewerbe');
  expect((await store.admin.get(`/admin/customers/${customer.id}`)).groupId).toBe(secret.id);
  const standing = await standingOf(customer);
  expect(standing.application).toMatchObject({ status: 'declined', comment: 'Kein Gewerbe' });
  expect(JSON.stringify(standing)).not.toMatch(new RegExp(`Slow payers|${store.credentials.email}`));
  expect((await apply(customer, trade)).status).toBe('waiting');
  expect((await customer.client.get('/me/data')).groupApplications).toHaveLength(2);
});

test('an application needs an open group, a company and, for an exemption, a tax number', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const exempt = await addGroupWith(store, { ...OPEN, isTaxExempt: true });
  const [customer, member] = [await addCustomer(store), await addMember(store, exempt)];
  const send = ({ client }, fields) =>
    client.request('POST', '/me/group-applications', { groupId: exempt.id, company: 'A', taxNumber: '1', ...fields });

  for (const group of [await addGroup(store), await addGroupWith(other, OPEN)])
    expect(fieldsAtFault(await send(customer, { groupId: group.id }))).toEqual(['groupId']);
  expect(fieldsAtFault(await send(customer, { company: ' ' }))).toEqual(['company']);
  expect(fieldsAtFault(await send(customer, { taxNumber: '' }))).toEqual(['taxNumber']);
  expect((await send(member, {})).status).toBe(409);
  expect((await store.admin.get('/admin/group-applications')).total).toBe(0);
});

test('one application waits at a time and is answered once, and withdrawing makes room for only a few a day', async () => {
  const store = await openStore();
  const group = await addGroupWith(store, OPEN);
  const [customer, stranger] = [await addCustomer(store), await addCustomer(store)];
  const send = () => customer.client.request('POST', '/me/group-applications', { groupId: group.id, company: 'A' });

  const sent = await Promise.all([send(), send(), send()]);
  expect(sent.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  const first = sent.find(({ status }) => status === 201).body;
  expect(await statusOf(stranger.client, 'DELETE', `/me/group-applications/${first.id}`)).toBe(404);
  const answers = await Promise.all([decide(store.admin, first, 'declined'), decide(store.admin, first, 'declined')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await mailsTo(store, customer.email, /application/)).toHaveLength(1);

  for (let count = 1; count < MOST_A_DAY; count += 1) {
    const { body } = await send();
    await customer.client.delete(`/me/group-applications/${body.id}`);
    expect((await decide(store.admin, body, 'approved')).status).toBe(409);
  }
  expect((await store.admin.get(`/admin/customers/${customer.id}`)).groupId).toBeNull();
  expect((await send()).status).toBe(429);
});

test("in a shared pool, terms and applications stay a store's own, and approving or renaming takes the privilege", async () => {
  const store = await openStore();
  const sibling = await openStore({ shareCustomersWith: store.slug });
  const group = await addGroupWith(sibling, { ...OPEN, isTaxExempt: true, title: 'Theirs' });
  const path = `/admin/customer-groups/${group.id}`;
  const role = await addRole({ rights: ['customers:read', 'customers:edit', 'groups:edit'] });
  const { client: clerk } = await addStaff(sibling, [role]);
  const customer = await addCustomer(sibling);
  const first = await apply(customer, group, { taxNumber: '1' });

  expect(await store.admin.get(`${path}/terms`)).toMatchObject({
    isTaxExempt: false,
    takesApplications: false,
    title: '',
  });
  expect(await customer.client.at(store.host).get('/me/membership')).toEqual({
    group: null,
    application: null,
    openGroups: [],
  });
  expect((await store.admin.get('/admin/group-applications')).total).toBe(0);
  expect((await decide(store.admin, first, 'approved')).status).toBe(404);

  expect(await statusOf(clerk, 'PATCH', path, { name: 'Other' })).toBe(403);
  expect((await decide(clerk, first, 'approved')).status).toBe(403);
  expect((await decide(clerk, first, 'declined')).status).toBe(200);
  await superUser.patch(`/admin/roles/${role}`, { privileges: ['editSharedGroups'] });
  expect((await decide(clerk, await apply(customer, group, { taxNumber: '1' }), 'approved')).status).toBe(200);
});

test('the right to edit groups hands out neither a price list nor an exemption', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const addListTo = ({ admin }, name, audience) => admin.post('/admin/price-lists', { name, audience });
  const list = await addListTo(store, 'Trade', 'groups');
  const group = await addGroup(store);
  const role = await addRole({ rights: ['groups:edit'] });
  const { client } = await addStaff(store, [role]);
  const change = (terms) => statusOf(client, 'PATCH', `/admin/customer-groups/${group.id}/terms`, terms);
  const statuses = async () => [await change({ priceListId: list.id }), await change({ isTaxExempt: true })];

  expect(await change({ ...OPEN, priceListId: null, isTaxExempt: false })).toBe(200);
  expect(await statuses()).toEqual([403, 403]);
  await superUser.patch(`/admin/roles/${role}`, { rights: ['groups:edit', 'prices:edit', 'tax:edit'] });
  expect(await statuses()).toEqual([200, 200]);
  for (const { id } of [await addListTo(store, 'All', 'everyone'), await addListTo(other, 'Foreign', 'groups')])
    expect(await change({ priceListId: id })).toBe(422);
});

test("a group's terms and mail go with a clone, and follow a store with its applications into another pool", async () => {
  const [store, host] = [await openStore(), await openStore()];
  const group = await addGroupWith(store, { ...OPEN, isTaxExempt: true }, 'Trade');
  await store.admin.patch(`/admin/mail-templates/${group.mailTemplates.declined}`, {
    subject: 'Not now',
    body: 'Sorry',
  });
  const customer = await addCustomer(store);
  const application = await apply(customer, group, { taxNumber: '1' });

  const copy = await cloneStore(store);
  const [copied] = (await copy.admin.get('/admin/customer-groups')).items;
  const newcomer = await addCustomer(copy);
  expect(copied).toMatchObject({ isTaxExempt: true, takesApplications: true });
  expect((await copy.admin.get('/admin/group-applications')).total).toBe(0);
  await decide(copy.admin, await apply(newcomer, copied, { taxNumber: '2' }), 'declined');
  expect(await mailsTo(copy, newcomer.email, /^Not now$/)).toHaveLength(1);

  const theirs = await addGroup(host, 'TRADE');
  await changeSharing(store, { shareCustomersWith: host.slug });
  expect((await store.admin.get('/admin/customer-groups')).items).toMatchObject([{ id: theirs.id, isTaxExempt: true }]);
  expect((await host.admin.get('/admin/customer-groups')).items).toMatchObject([{ id: theirs.id, isTaxExempt: false }]);
  expect((await decide(store.admin, application, 'declined')).body.groupId).toBe(theirs.id);
  expect(await mailsTo(store, customer.email, /^Not now$/)).toHaveLength(1);
});
