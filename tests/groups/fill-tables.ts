import { unique } from '../support/client';

/** Leaves a row in the tables of groups' terms and of applications. */
export async function fillTables(store, customer) {
  const { id: groupId } = await store.admin.post('/admin/customer-groups', { name: unique('Wholesale') });
  await store.admin.patch(`/admin/customer-groups/${groupId}/terms`, { takesApplications: true, title: 'Wholesale' });
  await customer.client.post('/me/group-applications', { groupId, company: 'Test Traders' });
}
