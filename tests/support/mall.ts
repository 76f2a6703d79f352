import { operator } from '@/lib/cli/super-user';
import { createSuperUser } from '@/lib/engine/access/staff-accounts';
import { runOperation } from '@/lib/platform/operations/run';
import { answer, publicApi } from '@/lib/web/api/answer';
import { Client, newPassword, openStoreAs, unique } from './client';

/** The API, called in this process, on the mall's hostname. */
export const anonymous = new Client((request) => answer(request, publicApi), 'http://localhost');

const credentials = { email: `${unique('root')}@example.com`, password: newPassword() };
await runOperation(createSuperUser, operator, credentials);

export const superUser = anonymous.as((await anonymous.post('/admin/sessions', credentials)).token);

export const openStore = (fields = {}) => openStoreAs(superUser, fields);
