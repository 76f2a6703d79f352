import { createHmac, randomBytes } from 'node:crypto';
import type { EndpointRow } from '@/lib/engine/tenancy/webhooks/schema';
import { unseal } from '@/lib/platform/config/sealing';

const PREFIX = 'whsec_';

export const newSecret = (): string => PREFIX + randomBytes(32).toString('base64');

/** Until when the secret that was replaced still signs, if it does. */
export const overlapOf = ({ formerSecretUntil }: EndpointRow, now: Date): Date | null =>
  formerSecretUntil && formerSecretUntil > now ? formerSecretUntil : null;

/** By the Standard Webhooks convention. While a secret is being replaced there are two signatures. */
export function signedHeaders(endpoint: EndpointRow, id: string, payload: string, now: Date): Record<string, string> {
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const former = overlapOf(endpoint, now) && endpoint.formerSecret;
  const signatures = [endpoint.secret, ...(former ? [former] : [])].map((sealed) => {
    const key = Buffer.from(unseal(sealed).slice(PREFIX.length), 'base64');
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${payload}`).digest('base64')}`;
  });
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}
