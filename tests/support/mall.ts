import { operator } from '@/lib/cli/super-user';
import { createSuperUser } from '@/lib/engine/access/staff-accounts';
import { listenForInvalidations } from '@/lib/platform/cache/invalidation';
import { runOperation } from '@/lib/platform/operations/run';
import { answer, publicApi } from '@/lib/web/api/answer';
import { Client, newPassword, openStoreAs, resultOf, unique, withClients } from './client';

// A job runs in another process, and this one must hear of what it changes.
await listenForInvalidations();

/** The API, called in this process, on the mall's hostname. */
export const anonymous = new Client((request) => answer(request, publicApi), 'http://localhost');

const credentials = { email: `${unique('root')}@example.com`, password: newPassword() };
await runOperation(createSuperUser, operator, credentials);

export const superUser = anonymous.as((await anonymous.post('/admin/sessions', credentials)).token);

export const openStore = (fields = {}) => openStoreAs(superUser, fields);

export async function cloneStore(source, fields = {}) {
  const slug = unique('copy');
  const admin = { email: `${slug}@example.com`, password: newPassword() };
  const job = await superUser.post(`/admin/stores/${source.slug}/clone`, { slug, name: 'A Copy', admin, ...fields });
  return withClients(superUser, await resultOf(superUser, job), admin);
}

export async function changeSharing(store, wish) {
  return resultOf(superUser, await superUser.post(`/admin/stores/${store.slug}/sharing`, wish));
}

export const addRole = async (fields) =>
  (await superUser.post('/admin/roles', { name: unique('Role'), ...fields })).code;
