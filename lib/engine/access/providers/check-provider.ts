import { z } from 'zod';
import { randomToken } from '@/lib/platform/config/secrets';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { type Connection, connect, redirectAddress } from './connection';
import { faultIn, oauthErrorIn, type ProviderFault } from './faults';
import { providerRow } from './read-providers';

const providerFailed = (fault: ProviderFault, issuer = ''): Problem =>
  new Problem('provider_failed', {
    reason: `admin.single-sign-on.faults.${fault}`,
    values: { issuer },
    details: { fault },
  });

/** A provider looks at the client before the code, so a made-up code shows whether it takes the id and the secret. */
async function tryCredentials({ client, config }: Connection): Promise<void> {
  const parameters = { code: randomToken(), code_verifier: randomToken(), redirect_uri: redirectAddress() };
  await client.genericGrantRequest(config, 'authorization_code', parameters).catch((error: unknown) => {
    if (oauthErrorIn(error) !== 'invalid_grant') throw providerFailed(faultIn(error));
  });
}

export const checkIdentityProvider = defineOperation({
  name: 'checkIdentityProvider',
  summary: "Check that an identity provider answers, and takes the client's id and secret",
  route: 'POST /admin/identity-providers/{id}/checks',
  scope: 'mall',
  access: 'super-user',
  callsOut: true,
  input: z.object({ id }),
  output: z.object({ name: z.string() }),
  async run({ db }, { id }) {
    const provider = await providerRow(db, id);
    const connection = await connect(provider).catch((error: unknown) => {
      throw providerFailed(faultIn(error), Object(error).cause?.body?.issuer);
    });
    const metadata = connection.config.serverMetadata();
    if (!metadata.authorization_endpoint || !metadata.jwks_uri || !metadata.response_types_supported?.includes('code'))
      throw providerFailed('noCodeFlow');
    await tryCredentials(connection);
    return { name: provider.name };
  },
});
