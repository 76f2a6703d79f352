import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const signingKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
const SECONDS = 600;

/**
 * A real OpenID Connect provider on loopback. Its sign-in page takes a subject and no password. `people` holds each
 * subject's claims, and `intercept` may answer a request in the provider's place.
 */
export async function startProvider(redirectAddress, { clientAuthMethods = undefined, claimsInIdToken = false } = {}) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://localhost:${server.address().port}`;
  const settings = { issuer, clientId: 'galleria', clientSecret: `a secret: ${randomUUID()}` };
  const people = new Map();
  const provider = new Provider(issuer, {
    clients: [{ client_id: settings.clientId, client_secret: settings.clientSecret, redirect_uris: [redirectAddress] }],
    ...(clientAuthMethods && { clientAuthMethods }),
    jwks: { keys: [signingKey()] },
    cookies: { keys: [randomUUID()] },
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name', 'given_name', 'family_name', 'groups', 'realm'] },
    conformIdTokenClaims: !claimsInIdToken,
    features: { devInteractions: { enabled: false }, userinfo: { enabled: !claimsInIdToken } },
    ttl: { AccessToken: SECONDS, Grant: SECONDS, IdToken: SECONDS, Interaction: SECONDS, Session: SECONDS },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...people.get(sub) }) }),
  });

  async function interact(request, response) {
    if (request.method === 'GET') {
      response.setHeader('content-type', 'text/html');
      return response.end(`<title>Provider</title><form method="post"><label>User <input name="subject"></label>
        <button>Allow</button><button name="cancel">Cancel</button></form>`);
    }
    const form = new URLSearchParams(await text(request));
    if (form.has('cancel')) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const accountId = form.get('subject');
    const grant = new provider.Grant({ accountId, clientId: settings.clientId });
    grant.addOIDCScope('openid email profile');
    const consent = { grantId: await grant.save() };
    return provider.interactionFinished(request, response, { login: { accountId }, consent });
  }

  const answer = provider.callback();
  const running = {
    settings,
    people,
    intercept: undefined,
    addPerson(claims = {}) {
      const subject = randomUUID();
      people.set(subject, { email: `${subject}@example.com`, email_verified: true, ...claims });
      return { subject, email: people.get(subject).email };
    },
    change: ({ subject }, claims) => Object.assign(people.get(subject), claims),
    /** Goes through the provider as a browser would, and gives the query that it sends back. With nobody, cancels. */
    async authorize(url, person = undefined) {
      const cookies = new Map();
      let at = new URL(url);
      for (let hops = 0; hops < 6 && at.origin === issuer; hops += 1) {
        const form = new URLSearchParams(person ? { subject: person.subject } : { cancel: '' });
        const response = await fetch(at, {
          redirect: 'manual',
          headers: { cookie: [...cookies.values()].join('; ') },
          ...(at.pathname.startsWith('/interaction/') && { method: 'POST', body: form }),
        });
        for (const cookie of response.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
        at = new URL(response.headers.get('location'), at);
      }
      if (at.origin + at.pathname !== redirectAddress) throw new Error(`The provider led to ${at}`);
      return at.search;
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
  server.on('request', (request, response) => {
    if (running.intercept?.(request, response)) return;
    (request.url.startsWith('/interaction/') ? interact : answer)(request, response);
  });
  return running;
}
