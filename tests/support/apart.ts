// Gives a test file a database and a data folder of its own, with no worker, and fences its process in.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, expect } from 'vitest';
import { createSecretsOnce } from '@/lib/platform/config/secrets';
import { closeConnections } from '@/lib/platform/db/connections';
import { migrate } from '@/lib/platform/db/migrate';
import { stopped } from './fence';
import { onDatabase } from './table-digests';

const name = `apart_${randomBytes(5).toString('hex')}`;
const folder = mkdtempSync(path.join(tmpdir(), 'galleria-apart-'));
const shared = new URL(process.env.DATABASE_URL);
await onDatabase(shared.href, async (sql) => {
  await sql`create database ${sql(name)}`;
  await sql`alter database ${sql(name)} set synchronous_commit = off`;
});
Object.assign(process.env, {
  DATABASE_URL: Object.assign(new URL(shared), { pathname: name }).href,
  GALLERIA_DATA_DIR: folder,
  GALLERIA_OUTBOUND: 'off',
});

createSecretsOnce();
await migrate();

afterEach(() => expect(stopped.splice(0), 'Addresses that the product tried to reach').toEqual([]));
afterAll(async () => {
  await closeConnections();
  rmSync(folder, { recursive: true });
});
