import { hash, verify } from '@node-rs/argon2';
import { randomToken } from '@/lib/platform/config/secrets';
import { isOldHash, matchesOldHash } from './old-passwords';

// Argon2id, the library's default, with 19 MiB and two passes.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

let decoy: Promise<string> | undefined;

export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), COST);
}

/** Takes as long without an account as with one, so the time of an answer does not tell which emails exist. */
export async function passwordMatches(passwordHash: string | null | undefined, password: string): Promise<boolean> {
  decoy ??= hashPassword(randomToken());
  if (passwordHash && isOldHash(passwordHash)) {
    const [matches] = await Promise.all([matchesOldHash(passwordHash, password), passwordMatches(null, password)]);
    return matches;
  }
  return verify(passwordHash ?? (await decoy), password.normalize('NFKC'));
}
