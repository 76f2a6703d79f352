// A mall's keys sign its cookies and encrypt its secrets, so all of its processes must have the same. They begin in the
// first data folder. With `GALLERIA_SECRET` the database keeps them too, encrypted, for machines that lack that folder.
import { createHash, hkdfSync } from 'node:crypto';
import type { ReservedSql, Sql } from 'postgres';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { seal, unseal } from '@/lib/platform/config/sealing';
import { keysInFolder, type MallKeys, newKeys, workWithKeys } from '@/lib/platform/config/secrets';
import { poolOf } from '@/lib/platform/db/connections';

type Connection = Sql | ReservedSql;

interface KeyRecord {
  fingerprint: string;
  sealed: string | null;
}

const fingerprintOf = ({ cookies, sealing }: MallKeys): string =>
  createHash('sha256').update(`${cookies} ${sealing}`).digest('base64url');

/** A key of 32 bytes for one purpose. */
export const deriveKey = (secret: string, purpose: string): Buffer =>
  Buffer.from(hkdfSync('sha256', secret, '', `galleria ${purpose}`, 32));

function keyFromSecret(): string | undefined {
  const { GALLERIA_SECRET } = environment();
  return GALLERIA_SECRET && deriveKey(GALLERIA_SECRET, 'keys').toString('base64url');
}

async function readRecord(sql: Connection): Promise<KeyRecord | undefined> {
  const isMigrated = (await sql`select where to_regclass('galleria_fleet.keys') is not null`).length > 0;
  return isMigrated ? (await sql<KeyRecord[]>`select fingerprint, sealed from galleria_fleet.keys`)[0] : undefined;
}

/** The first keys to be recorded are the mall's. The same ones can gain their encrypted copy later. */
export async function recordKeys(sql: Connection, { cookies, sealing }: MallKeys): Promise<void> {
  const key = keyFromSecret();
  const sealed = key ? seal(JSON.stringify({ cookies, sealing }), key) : null;
  await sql`
    insert into galleria_fleet.keys as kept (fingerprint, sealed) values (${fingerprintOf({ cookies, sealing })}, ${sealed})
    on conflict (is_only_row) do update set sealed = excluded.sealed
    where kept.fingerprint = excluded.fingerprint and kept.sealed is null and excluded.sealed is not null`;
}

function keysFor({ fingerprint, sealed }: KeyRecord): MallKeys {
  const key = keyFromSecret();
  if (key && sealed) {
    try {
      return JSON.parse(unseal(sealed, key));
    } catch {
      throw new SetupError(
        "GALLERIA_SECRET is not this database's; give it the value that the mall's other machines have.",
      );
    }
  }
  const own = keysInFolder();
  if (own && fingerprintOf(own) === fingerprint) return own;
  throw new SetupError(
    sealed
      ? "This mall has a secret; set GALLERIA_SECRET to the value that the mall's other machines have."
      : `The data folder ${dataPath()} lacks this database's keys. Use the folder that the mall was first started with; ` +
          'to add a machine, run `galleria migrate` there once with GALLERIA_SECRET set, and set the same here.',
  );
}

/** Gives this process the mall's keys, or refuses. It writes nothing, and is false for a database that has none yet. */
export async function loadMallKeys(): Promise<boolean> {
  const record = await readRecord(poolOf('owner'));
  if (record) workWithKeys(keysFor(record));
  return record !== undefined;
}

/** For a migrated database: makes this process's keys the mall's, unless it has some. */
export async function settleMallKeys(): Promise<void> {
  const keys = keysInFolder() ?? (keyFromSecret() ? newKeys() : undefined);
  if (keys) await recordKeys(poolOf('owner'), keys);
  await loadMallKeys();
}
