import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { secrets } from './secrets';

const CIPHER = 'aes-256-gcm';
const key = (sealing = secrets().sealing): Buffer => Buffer.from(sealing, 'base64url');

/** For a secret that must be read back. A copy of the database does not give the key away. */
export function seal(text: string, sealingKey?: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(sealingKey), nonce);
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
}

export function unseal(sealed: string, sealingKey?: string): string {
  const bytes = Buffer.from(sealed, 'base64');
  const decipher = createDecipheriv(CIPHER, key(sealingKey), bytes.subarray(0, 12)).setAuthTag(bytes.subarray(12, 28));
  return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString('utf8');
}
