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

export const newKeys = (): MallKeys => ({ cookies: randomToken(), sealing: randomToken() });

/** Call this while holding the data folder's lock. */
export function createSecretsOnce(keys = newKeys()): void {
  if (existsSync(dataPath('secrets.json'))) return;
  mkdirSync(dataPath(), { recursive: true });
  stage({ ...keys, database: randomToken() })();
}

/** Writes a restored mall's keys beside the present ones. What it returns puts them in place, and needs no room. */
export function stageKeys(keys: MallKeys): () => void {
  const putInPlace = stage({ ...secrets(), ...keys });
  return () => {
    putInPlace();
    workWithKeys(keys);
  };
}

function stage(content: Secrets): () => void {
  const file = dataPath('secrets.json');
  writeFileSync(`${file}.new`, JSON.stringify(content), { mode: 0o600, flush: true });
  return () => renameSync(`${file}.new`, file);
}

const readSecrets = (): Secrets => JSON.parse(readFileSync(dataPath('secrets.json'), 'utf8'));

export const keysInFolder = (): Secrets | undefined =>
  existsSync(dataPath('secrets.json')) ? readSecrets() : undefined;

const held = processWide<{ secrets?: Secrets }>('secrets', () => ({}));

/** In place of the data folder's. A command on an outside database may have no such folder. */
export function workWithKeys({ cookies, sealing }: MallKeys): void {
  held.secrets = { database: keysInFolder()?.database ?? '', cookies, sealing };
}

export function secrets(): Secrets {
  held.secrets ??= readSecrets();
  return held.secrets;
}
