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

/** Those that go wherever the mall's data goes. */
export type MallKeys = Omit<Secrets, 'database'>;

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
export function createSecretsOnce(keys: MallKeys = { cookies: randomToken(), sealing: randomToken() }): void {
  if (existsSync(dataPath('secrets.json'))) return;
  mkdirSync(dataPath(), { recursive: true });
  stage({ ...keys, database: randomToken() })();
}

/** Writes a restored mall's keys beside the present ones. What it returns puts them in place, and needs no room. */
export function stageKeys(keys: MallKeys): () => void {
  const putInPlace = stage({ ...secrets(), ...keys });
  return () => {
    putInPlace();
    Object.assign(secrets(), keys);
  };
}

function stage(content: Secrets): () => void {
  const file = dataPath('secrets.json');
  writeFileSync(`${file}.new`, JSON.stringify(content), { mode: 0o600, flush: true });
  return () => renameSync(`${file}.new`, file);
}

export function secrets(): Secrets {
  return processWide('secrets', () => JSON.parse(readFileSync(dataPath('secrets.json'), 'utf8')) as Secrets);
}
