import { createECDH, createHmac, hkdfSync, randomUUID } from 'node:crypto';
import { calculateJwkThumbprint, importJWK, SignJWT } from 'jose';
import { z } from 'zod';
import { secrets } from '@/lib/platform/config/secrets';
import type { Store } from '@/lib/platform/operations/define';

const ALGORITHM = 'ES256';
const LIFETIME_SECONDS = 60;

export const publicKey = z.object({
  kty: z.literal('EC'),
  crv: z.literal('P-256'),
  x: z.string(),
  y: z.string(),
  kid: z.string(),
  alg: z.literal(ALGORITHM),
  use: z.literal('sig'),
});

/** From the mall's own key, so that nothing is stored, and no store's token passes for another's. */
function keyFor(purpose: string, store: Store): Buffer {
  return Buffer.from(hkdfSync('sha256', Buffer.from(secrets().sealing, 'base64url'), store.id, purpose, 32));
}

export async function publicKeyOf(store: Store): Promise<z.output<typeof publicKey>> {
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(keyFor('panel tokens', store));
  // A byte for the format, then the two coordinates.
  const point = curve.getPublicKey();
  const [x, y] = [point.toString('base64url', 1, 33), point.toString('base64url', 33)];
  const key = { kty: 'EC', crv: 'P-256', x, y } as const;
  return { ...key, kid: await calculateJwkThumbprint(key), alg: ALGORITHM, use: 'sig' };
}

/** An app's address without its query, which may say what to show. */
export function audienceOf(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname;
}

/** The same for a super user at one store each time, and of no use for finding them anywhere else. */
export function pseudonymOf(store: Store, staffId: string): string {
  return createHmac('sha256', keyFor('panel pseudonyms', store)).update(staffId).digest('hex').slice(0, 32);
}

export async function signToken(store: Store, claims: object, now: Date): Promise<{ token: string; expiresAt: Date }> {
  const key = await publicKeyOf(store);
  const privateKey = await importJWK({ ...key, d: keyFor('panel tokens', store).toString('base64url') });
  const expiresAt = new Date(now.getTime() + LIFETIME_SECONDS * 1000);
  const token = await new SignJWT({ ...claims, store: { id: store.id, slug: store.slug } })
    .setProtectedHeader({ alg: ALGORITHM, kid: key.kid, typ: 'JWT' })
    .setIssuer(store.url)
    .setIssuedAt(now)
    .setExpirationTime(expiresAt)
    .setJti(randomUUID())
    .sign(privateKey);
  return { token, expiresAt };
}
