import { beforeAll, expect, test } from 'vitest';
import { addCustomer, addProduct, addStaff, buy, lineOf, partLike, statusOf, unique } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

const staffRights = ['staff:read', 'staff:insert', 'staff:edit', 'staff:delete'];
const opens = (client) =>
  Promise.all(
    ['orders', 'products', 'customers', 'staff'].map(
      async (list) => (await statusOf(client, 'GET', `/admin/${list}`)) === 200,
    ),
  );

test.for([
  ['store-administrator', [true, true, true, true]],
  ['catalogue', [false, true, false, false]],
  ['orders', [true, true, true, false]],
  ['marketing', [false, true, true, false]],
  ['call-centre', [true, true, true, false]],
])('the shipped role %s opens its panels, and cannot be deleted', async ([code, expected]) => {
  const role = await superUser.get(`/admin/roles/${code}`);

  expect(await opens((await addStaff(store, [code])).client)).toEqual(expected);
  expect(role.name).not.toBe(code);
  expect(await statusOf(superUser, 'DELETE', `/admin/roles/${code}`)).toBe(403);
});

test('marketing runs offers and mailings, while those who answer customers only look offers up', async () => {
  const allowed = async (code) => {
    const { client } = await addStaff(store, [code]);
    const panels = ['promotions', 'gift-cards', 'segments', 'mailings', 'banners'];
    // An empty body is refused as invalid only after the right has been checked.
    const where = async (method, body, status) => {
      const statuses = await Promise.all(panels.map((panel) => statusOf(client, method, `/admin/${panel}`, body)));
      return panels.filter((_, at) => statuses[at] === status).join(' ');
    };
    return { reads: await where('GET', undefined, 200), adds: await where('POST', {}, 422) };
  };
  const all = 'promotions gift-cards segments mailings banners';

  expect(await allowed('marketing')).toEqual({ reads: all, adds: all });
  for (const code of ['orders', 'call-centre'])
    expect(await allowed(code)).toEqual({ reads: 'promotions gift-cards', adds: '' });
});

test('roles add up, differ by store, and a change applies at once', async () => {
  const other = await openStore();
  const [orders, products] = [await addRole({ rights: ['orders:read'] }), await addRole({ rights: ['products:read'] })];
  const member = await addStaff(store, [orders, products]);
  await other.admin.post('/admin/staff', { email: member.email, roles: [orders] });
  const atOther = member.client.at(other.host);
  expect([await opens(member.client), await opens(atOther)]).toEqual([
    [true, true, false, false],
    [true, false, false, false],
  ]);

  await superUser.patch(`/admin/roles/${orders}`, { rights: ['customers:read'], deny: ['listStaffProducts'] });
  expect(await opens(member.client)).toEqual([false, false, true, false]);
  await store.admin.delete(`/admin/staff/${member.id}`);
  expect([await opens(member.client), await opens(atOther)]).toEqual([
    [false, false, false, false],
    [false, false, true, false],
  ]);
  expect((await atOther.get('/admin/me')).stores.map(({ slug }) => slug)).toEqual([other.slug]);
});

test('nobody can grant what they do not hold, or touch someone who holds more', async () => {
  const [manager, reader] = [
    await addRole({ rights: [...staffRights, 'orders:read'] }),
    await addRole({ rights: ['orders:read'] }),
  ];
  const { client, id } = await addStaff(store, [manager]);
  const invite = (roles) => statusOf(client, 'POST', '/admin/staff', { email: `${unique('new')}@example.com`, roles });
  const boss = (await client.get(`/admin/staff?q=${store.credentials.email}`)).items[0];

  expect(await invite([reader])).toBe(201);
  for (const role of [
    'store-administrator',
    await addRole({ allow: ['listCustomers'] }),
    await addRole({ privileges: ['seeTracking'] }),
  ]) {
    expect(await invite([reader, role])).toBe(403);
    expect(await statusOf(client, 'PATCH', `/admin/staff/${id}`, { roles: [manager, role] })).toBe(403);
  }
  expect(await statusOf(client, 'PATCH', `/admin/staff/${boss.id}`, { roles: [reader] })).toBe(403);
  expect(await statusOf(client, 'DELETE', `/admin/staff/${boss.id}`)).toBe(403);
  expect((await client.get('/admin/staff-roles?limit=250')).items.find(({ code }) => code === 'orders').mayGive).toBe(
    false,
  );
});

test('dropping a role that denies something counts as a grant', async () => {
  const { client, id } = await addStaff(store, ['store-administrator', await addRole({ deny: ['refundOrder'] })]);

  expect(await statusOf(client, 'PATCH', `/admin/staff/${id}`, { roles: ['store-administrator'] })).toBe(403);
});

test('a store sees its own staff alone, and nothing of their other stores', async () => {
  const other = await openStore();
  const member = await addStaff(other, ['orders']);

  for (const method of ['GET', 'PATCH', 'DELETE']) {
    expect(
      await statusOf(
        store.admin,
        method,
        `/admin/staff/${member.id}`,
        method === 'PATCH' ? { roles: ['orders'] } : undefined,
      ),
    ).toBe(404);
  }
  const invited = await store.admin.post('/admin/staff', { email: member.email, roles: ['catalogue'] });
  expect(invited).toEqual({
    claimedRoles: [],
    id: member.id,
    email: member.email,
    isInvited: false,
    twoStep: false,
    roles: [{ code: 'catalogue', name: 'Catalogue' }],
  });
  expect(await statusOf(store.guest, 'POST', '/admin/sessions', member)).toBe(201);
  expect(await statusOf(store.admin, 'POST', '/admin/staff', { email: member.email, roles: ['orders'] })).toBe(422);
});

test('refuses a role with unknown rights or a taken name, and keeps one that is held', async () => {
  const code = await addRole({});
  await addStaff(store, [code]);

  for (const fields of [
    { rights: ['*'] },
    { rights: ['dashboard:delete'] },
    { allow: ['createStore'] },
    { allow: ['getOrder'], deny: ['getOrder'] },
  ]) {
    expect(await statusOf(superUser, 'POST', '/admin/roles', { name: unique('Bad'), ...fields })).toBe(422);
  }
  expect(await statusOf(superUser, 'POST', '/admin/roles', { name: 'call CENTRE' })).toBe(409);
  expect(await statusOf(superUser, 'PATCH', '/admin/roles/store-administrator', { rights: [] })).toBe(403);
  expect(await statusOf(superUser, 'DELETE', `/admin/roles/${code}`)).toBe(409);
  expect(await statusOf(superUser, 'DELETE', `/admin/roles/${await addRole({})}`)).toBe(200);
});

test("an order's number, tracking and custom fields each have privileges to see and to edit", async () => {
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  const path = `/admin/orders/${order.id}`;
  const fields = { trackingNumber: 'TRACK-1', customFields: { Ticket: '77' } };
  await store.admin.patch(path, fields);
  const role = await addRole({ rights: ['orders:read', 'orders:edit'] });
  const { client } = await addStaff(store, [role]);
  const changes = [{ newNumber: unique('N') }, { trackingNumber: null }, { customFields: { Ticket: null } }];
  const statuses = () => Promise.all(changes.map((change) => statusOf(client, 'PATCH', path, change)));

  expect(await client.get(path)).toMatchObject({ number: null, trackingNumber: null, customFields: null });
  expect(await statusOf(client, 'GET', `/admin/orders/${order.number}`)).toBe(404);
  expect((await client.get(`/admin/orders?q=${order.number}`)).total).toBe(0);
  const seeing = ['seeOrderNumber', 'seeTracking', 'seeOrderFields'];
  await superUser.patch(`/admin/roles/${role}`, { privileges: seeing });
  expect(await client.get(path)).toMatchObject({ number: order.number, ...fields });
  expect(await statuses()).toEqual([403, 403, 403]);
  await superUser.patch(`/admin/roles/${role}`, { privileges: [...seeing, 'editOrderNumber', 'editOrderFields'] });
  expect(await statuses()).toEqual([200, 403, 200]);
  expect(partLike(order, await store.guest.get(`/orders/${order.key}`))).toEqual({
    ...order,
    number: changes[0].newNumber,
    trackingNumber: 'TRACK-1',
  });
});

test('checkout steps over a number that staff have given out', async () => {
  const shop = await openStore();
  const lines = [lineOf(await addProduct(shop))];
  await buy(shop.guest, lines);
  await shop.admin.patch('/admin/orders/1001', { newNumber: '1002' });

  expect((await buy(shop.guest, lines)).number).toBe('1003');
  expect(await statusOf(shop.admin, 'PATCH', '/admin/orders/1003', { newNumber: '1002' })).toBe(409);
});

test('refunds that are sent at once never exceed what was paid', async () => {
  const order = await buy(store.guest, [lineOf(await addProduct(store))]);
  await store.admin.post(`/admin/orders/${order.id}/payments`);
  const statuses = await Promise.all(
    [1, 2, 3, 4].map(() => statusOf(store.admin, 'POST', `/admin/orders/${order.id}/refunds`, { amount: 400 })),
  );

  expect(statuses.sort()).toEqual([201, 201, 422, 422]);
  expect((await store.admin.get(`/admin/orders/${order.id}`)).refunds).toHaveLength(2);
});

test('the call centre shops for a customer, and cannot take over the account', async () => {
  const agent = await addStaff(store, ['call-centre']);
  const customer = await addCustomer(store);
  const assisted = store.guest.as((await agent.client.post(`/admin/customers/${customer.id}/sessions`)).token);
  const order = await buy(assisted, [lineOf(await addProduct(store))]);
  await agent.client.post(`/admin/customers/${customer.id}/password-resets`);
  const [mail] = (await store.admin.get(`/admin/outbox?q=${customer.email}`)).items;

  expect((await customer.client.get('/me/orders')).items).toEqual([order]);
  expect((await store.admin.get(`/admin/audit?operation=placeOrder&q=${agent.email}`)).items).toMatchObject([
    { staff: agent.email, onBehalfOf: customer.email, subject: order.number },
  ]);
  for (const path of ['/sessions/hand-overs', '/me/addresses', '/me/two-step'])
    expect(await statusOf(assisted, 'POST', path, {})).toBe(403);
  expect(await statusOf(store.admin, 'GET', `/admin/outbox/${mail.id}`)).toBe(403);
  expect(
    await statusOf(store.admin, 'PATCH', `/admin/customers/${customer.id}`, {
      email: agent.email,
      password: agent.password,
    }),
  ).toBe(422);
  expect(
    (await store.admin.patch(`/admin/customers/${customer.id}`, { firstName: 'A', email: agent.email })).email,
  ).toBe(customer.email);

  await store.admin.patch(`/admin/staff/${agent.id}`, { roles: ['orders'] });
  expect(await statusOf(assisted, 'GET', '/me')).toBe(401);
  expect(await statusOf(customer.client, 'GET', '/me')).toBe(200);
});

test("someone who is denied an import's report cannot read it as a job either", async () => {
  const job = await store.admin.post('/admin/imports?dryRun=true', 'Handle,Title,Variant Price\na,A,1');
  const { client } = await addStaff(store, ['catalogue', await addRole({ deny: ['getImport'] })]);

  expect(await statusOf(client, 'GET', `/admin/jobs/${job.id}`)).toBe(404);
});
