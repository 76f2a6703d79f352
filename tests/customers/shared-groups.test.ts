import { expect, test } from 'vitest';
import { addCustomer, addStaff, statusOf } from '../support/client';
import { addRole, openStore, superUser } from '../support/mall';

test("changing a customer's group, or deleting a group, takes a privilege once the pool is shared", async () => {
  const store = await openStore();
  const role = await addRole({ rights: ['customers:edit', 'groups:delete'] });
  const { client } = await addStaff(store, [role]);
  const addGroup = (name) => store.admin.post('/admin/customer-groups', { name });
  const [trade, press] = [await addGroup('Trade'), await addGroup('Press')];
  const path = `/admin/customers/${(await addCustomer(store)).id}`;
  await client.patch(path, { groupId: trade.id });
  const statuses = async () => [
    await statusOf(client, 'PATCH', path, { firstName: 'Ada', groupId: trade.id }),
    await statusOf(client, 'PATCH', path, { groupId: press.id }),
    await statusOf(client, 'PATCH', path, { groupId: null }),
    await statusOf(client, 'DELETE', `/admin/customer-groups/${trade.id}`),
  ];

  await openStore({ shareCustomersWith: store.slug });
  expect(await statuses()).toEqual([200, 403, 403, 403]);
  await superUser.patch(`/admin/roles/${role}`, { privileges: ['editSharedGroups'] });
  expect(await statuses()).toEqual([200, 200, 200, 200]);
});
