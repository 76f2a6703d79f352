import { Client, openStoreAs } from './client';

const port = process.env.TEST_MALL_PORT;
const anonymous = new Client((request) => fetch(request), `http://127.0.0.1:${port}`);

export const mallUrl = `http://localhost:${port}`;
export const superUserCredentials = { email: 'admin@example.com', password: process.env.TEST_MALL_PASSWORD };

export async function superUser() {
  return anonymous.as((await anonymous.post('/admin/sessions', superUserCredentials)).token);
}

/** A store of the test's own, set up over the API. Its `url` is for the browser. */
export async function openStore(fields = {}) {
  return openStoreAs(await superUser(), fields);
}
