import { randomBytes, randomInt } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { processWide } from '@/lib/platform/process-wide';
import { dataPath } from './environment';

export interface Secrets {
  /** Encrypts sign-in cookies. */
  cookies: string;
  /** The embedded database's password. */
  database: string;
  /** Encrypts the secrets that the database holds. */
  sealing: string;
}

export function randomToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** Four groups of five, without characters that look alike: about 99 bits. */
export function generatePassword(): string {
  const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
  const group = (): string => Array.from({ length: 5 }, () => alphabet[randomInt(alphabet.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}

/** Call this while holding the data folder's lock. */
export function createSecretsOnce(): void {
  const file = dataPath('secrets.json');
  if (existsSync(file)) return;
  const created: Secrets = { cookies: randomToken(), database: randomToken(), sealing: randomToken() };
  mkdirSync(dataPath(), { recursive: true });
  writeFileSync(`${file}.new`, JSON.stringify(created), { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

export function secrets(): Secrets {
  return processWide('secrets', () => JSON.parse(readFileSync(dataPath('secrets.json'), 'utf8')) as Secrets);
}
