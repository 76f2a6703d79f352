import { TOTP } from 'otpauth';
import { superUser } from '../support/mall';

export const PROVIDERS = '/admin/identity-providers';

/** Offered at these stores alone, since other tests share the mall. */
export const offer = (idp, audience, stores, fields = {}) =>
  superUser.post(PROVIDERS, {
    name: 'Acme',
    audience,
    stores: stores.map(({ slug }) => slug),
    ...idp.settings,
    ...fields,
  });

/** Up to where the provider has sent the browser back. */
export async function answerFrom(idp, { id, audience }, store, person) {
  const { url, ticket } = await store.guest.post('/sign-ons', { providerId: id, audience });
  return { ticket, query: await idp.authorize(url, person) };
}

export const finishPath = ({ audience }) => `${audience === 'staff' ? '/admin' : ''}/sessions/sign-ons`;

export async function attempt(idp, provider, store, person) {
  return store.guest.request('POST', finishPath(provider), await answerFrom(idp, provider, store, person));
}

export async function signOn(idp, provider, store, person) {
  const { token } = await store.guest.post(finishPath(provider), await answerFrom(idp, provider, store, person));
  return store.guest.as(token);
}

export const refusalOf = async (...how) => (await attempt(...how)).body.refusal;

/** Gives a code that has not been used yet. `base` is `/admin` for staff. */
export async function turnOnTwoStep(client, base, password) {
  const { secret } = await client.get(`${base}/me/two-step/secret`);
  const totp = new TOTP({ secret });
  await client.post(`${base}/me/two-step`, { secret, password, oneTimeCode: totp.generate() });
  return totp.generate({ timestamp: Date.now() + 30_000 });
}
