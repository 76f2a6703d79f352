import { z } from 'zod';
import { connect, redirectAddress } from '@/lib/engine/access/providers/connection';
import { describeFault, faultIn, oauthErrorIn } from '@/lib/engine/access/providers/faults';
import { entrance, offeredProvider } from '@/lib/engine/access/providers/offers';
import { signOnRefused } from '@/lib/engine/access/providers/refusals';
import type { Provider } from '@/lib/engine/access/providers/schema';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { randomToken } from '@/lib/platform/config/secrets';
import { log } from '@/lib/platform/log';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { invalidField, type Problem } from '@/lib/platform/operations/problem';
import { type Person, personIn } from './claims';
import { type Entry, openTicket, sealTicket, ticket } from './tickets';

const attempt = z.object({ state: z.string(), nonce: z.string(), verifier: z.string() });

type Attempt = z.output<typeof attempt>;

/** A provider has vouched for a person. */
export interface Voucher {
  provider: Provider;
  person: Person;
}

export const providerAnswer = z.object({
  ticket: ticket.describe('From the start of this sign-on'),
  query: requiredText(8000).describe('The query string that the provider sent to the redirect address'),
});

function refusalFor(error: unknown, { name }: Provider): Problem {
  if (oauthErrorIn(error) === 'access_denied') return signOnRefused('denied');
  log.warn({ provider: name, fault: describeFault(error) }, 'Single sign-on failed');
  return signOnRefused(['unreachable', 'unknownHost'].includes(faultIn(error)) ? 'unreachable' : 'failed');
}

async function addressAtProvider(provider: Provider, { state, nonce, verifier }: Attempt): Promise<string> {
  const { client, config } = await connect(provider);
  return client.buildAuthorizationUrl(config, {
    ...{ state, nonce, scope: provider.scopes, redirect_uri: redirectAddress() },
    code_challenge: await client.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  }).href;
}

export const beginSignOn = defineOperation({
  name: 'beginSignOn',
  summary: 'Get the address at which an identity provider signs someone in, and a ticket to keep meanwhile',
  route: 'POST /sign-ons',
  status: 201,
  scope: 'mall',
  hostname: 'any',
  access: 'public',
  rateLimited: true,
  callsOut: true,
  ignoresMaintenance: true,
  input: entrance.extend({ providerId: id }),
  output: z.object({ url: z.string(), ticket: z.string() }),
  async run(context, { providerId, audience, store: slug }) {
    const store = slug ? await openStoreBySlug(slug) : context.store;
    if (!store && audience === 'customer') throw invalidField('store', 'required');
    const provider = await offeredProvider(providerId, audience, store);
    // The state says where the visitor came from, so that even one who has lost the ticket can be sent back there.
    const state = `${audience}.${store?.slug ?? ''}.${randomToken()}`;
    const fresh = { state, nonce: randomToken(), verifier: randomToken() };
    const url = await addressAtProvider(provider, fresh).catch((error: unknown) => {
      throw refusalFor(error, provider);
    });
    return { url, ticket: sealTicket('provider', { audience, store, now: context.now }, provider, fresh) };
  },
});

async function redeemCode(provider: Provider, { state, nonce, verifier }: Attempt, callback: URL): Promise<Person> {
  const { client, config } = await connect(provider);
  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
  const tokens = await client.authorizationCodeGrant(config, callback, checks);
  const idToken = tokens.claims();
  if (!idToken || !/^\P{C}{1,255}$/u.test(idToken.sub)) throw new Error('The provider named no usable subject');
  const userInfo = config.serverMetadata().userinfo_endpoint
    ? await client.fetchUserInfo(config, tokens.access_token, idToken.sub)
    : {};
  return personIn(idToken, userInfo, provider);
}

export interface Arrival {
  provider: Provider;
  /** Turns the answer's code into the person. It waits for the provider, so no transaction may be open. */
  ask(): Promise<Person>;
}

/** Refuses an answer that does not belong to the ticket. */
export async function arrivalOf(entry: Entry, answer: z.output<typeof providerAnswer>): Promise<Arrival> {
  const { provider, content } = await openTicket('provider', entry, answer.ticket, attempt);
  const callback = Object.assign(new URL(redirectAddress()), { search: answer.query });
  if (callback.searchParams.get('state') !== content.state) throw signOnRefused('expired');
  return {
    provider,
    ask: () =>
      redeemCode(provider, content, callback).catch((error: unknown) => {
        throw refusalFor(error, provider);
      }),
  };
}
