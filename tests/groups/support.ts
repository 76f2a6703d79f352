import { addGroup } from '../prices/pricing';

export const setTerms = (store, group, terms) => store.admin.patch(`/admin/customer-groups/${group.id}/terms`, terms);

export async function addGroupWith(store, terms, name = undefined) {
  const group = await addGroup(store, name);
  return setTerms(store, group, terms);
}

export const apply = (customer, group, fields = {}) =>
  customer.client.post('/me/group-applications', { groupId: group.id, company: 'Test Traders', ...fields });

export const decide = (client, { id }, status, comment = undefined) =>
  client.request('PATCH', `/admin/group-applications/${id}`, { status, comment });

/** What is in the outbox for someone, newest first. */
export async function mailsTo(store, email, subject) {
  const { items } = await store.admin.get(`/admin/outbox?q=${encodeURIComponent(email)}`);
  return Promise.all(
    items.filter((mail) => subject.test(mail.subject)).map(({ id }) => store.admin.get(`/admin/outbox/${id}`)),
  );
}
