import type * as OpenId from 'openid-client';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { unseal } from '@/lib/platform/config/sealing';
import { guardedFetch } from '@/lib/platform/net/guarded-fetch';
import type { Provider } from './schema';

const LIMITS = { seconds: 10, megabytes: 1 };

/** One for the whole mall, however many hostnames it has. */
export const redirectAddress = (): string => `${mallUrl()}/api/sign-on/callback`;

export interface Connection {
  client: typeof OpenId;
  config: OpenId.Configuration;
}

/** Reads the provider's discovery document. The library is loaded here, since most malls never need it. */
export async function connect({ issuer, clientId, sealedSecret }: Provider): Promise<Connection> {
  const client = await import('openid-client');
  const server = new URL(issuer);
  const secret = unseal(sealedSecret);
  const authenticate: OpenId.ClientAuth = (metadata, ...request) => {
    const takesPost = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    return (takesPost ? client.ClientSecretPost : client.ClientSecretBasic)(secret)(metadata, ...request);
  };
  const config = await client.discovery(server, clientId, undefined, authenticate, {
    execute: [
      client.enableNonRepudiationChecks,
      ...(server.protocol === 'http:' ? [client.allowInsecureRequests] : []),
    ],
    // A super user named the issuer. Any other server is named by the provider, and must be a public one.
    [client.customFetch]: (address, call) =>
      guardedFetch({ ...LIMITS, isTrusted: new URL(address).origin === server.origin })(address, call),
  });
  return { client, config };
}
