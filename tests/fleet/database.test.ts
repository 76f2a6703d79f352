import postgres from 'postgres';
import { afterAll, expect, test } from 'vitest';
import { knownMigrations } from '@/lib/platform/db/migrate';
import { requireFitDatabase, shortcomingsOf } from '@/lib/platform/db/requirements';
import { newPassword, unique } from '../support/client';
import { galleria } from '../support/mall-process';
import { onDatabase } from '../support/table-digests';
import { newDatabase, newUser, onServer, withName } from '../transfer/backup-support';
import { machines } from './machines';

const PATIENT = { timeout: 300_000 };
const { newFolder, tidyUp } = machines();
afterAll(tidyUp);

const asAdministrator = (url, statements) =>
  onDatabase(withName(process.env.DATABASE_URL, new URL(url).pathname), async (sql) => {
    for (const statement of statements) await sql.unsafe(statement);
  });

async function migrate(settings) {
  const run = galleria(['migrate'], { GALLERIA_DATA_DIR: newFolder(), ...settings });
  return { code: await run.exited, said: run.stderr };
}

const mall = { GALLERIA_SECRET: newPassword() + newPassword() };

test('processes that migrate at once take turns, on a hardened server with a short time limit', PATIENT, async () => {
  mall.DATABASE_URL = await newDatabase(await newUser());
  const name = new URL(mall.DATABASE_URL).pathname.slice(1);
  await asAdministrator(mall.DATABASE_URL, [
    `revoke all on database ${name} from public`,
    'revoke all on schema public from public',
    `alter database ${name} set lock_timeout = '100ms'`,
  ]);
  // Holds them all at the door, so that they do start at once.
  const gate = postgres(mall.DATABASE_URL, { max: 1 });
  await gate`select pg_advisory_lock(hashtext('galleria.migrate'))`;
  const runs = Promise.all([migrate(mall), migrate(mall)]);
  const waiting = () => gate`
    select from pg_locks join pg_database on pg_database.oid = database where datname = ${name} and not granted`;
  await expect.poll(waiting, PATIENT).toHaveLength(2);
  await gate.end();

  expect(await runs).toEqual([0, 0].map((code) => ({ code, said: '' })));
  await onDatabase(mall.DATABASE_URL, async (sql) => {
    expect(await sql`select from drizzle.__drizzle_migrations`).toHaveLength(knownMigrations().length);
    await sql`set role galleria_app`;
    await sql`create temporary table staged as select * from products`;
  });
});

test("a process with another secret than the database's, or with none, is refused", PATIENT, async () => {
  const [other, none] = await Promise.all(
    [newPassword() + newPassword(), ''].map((GALLERIA_SECRET) => migrate({ ...mall, GALLERIA_SECRET })),
  );
  expect(other).toEqual({ code: 1, said: expect.stringMatching(/^GALLERIA_SECRET is not this database's;.*\n$/) });
  expect(none).toEqual({ code: 1, said: expect.stringMatching(/^This mall has a secret; set GALLERIA_SECRET.*\n$/) });
});

test('an older version refuses a newer database', PATIENT, async () => {
  await asAdministrator(mall.DATABASE_URL, [
    "insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9000000000000)",
  ]);
  expect(await migrate(mall)).toEqual({ code: 1, said: expect.stringMatching(/^A newer version of Galleria.*\n$/) });
});

test('a user who lacks rights is told the SQL that mends it', async () => {
  const username = unique('Plain User');
  const url = new URL(await newDatabase());
  Object.assign(url, { username, password: newPassword() });
  await onServer(`create role "${username}" login password '${url.password}'`);
  await asAdministrator(url.href, ['create schema extensions', 'create extension unaccent schema extensions']);

  await expect(onDatabase(url.href, requireFitDatabase)).rejects.toThrow(
    /does not own it.*cannot take the role galleria_app[\s\S]*\n {2}GRANT galleria_app TO "Plain User-\w+";/,
  );
  const shortcomings = await onDatabase(url.href, shortcomingsOf);
  await asAdministrator(
    url.href,
    shortcomings.flatMap(({ mend }) => mend),
  );
  expect(await onDatabase(url.href, shortcomingsOf)).toEqual([]);
});

test("tables that another user has made are refused, since the mall's handle would see no store in them", async () => {
  const url = await newDatabase(await newUser());
  await asAdministrator(url, ['create table stores ()', 'create policy mall_scope on stores using (false)']);
  expect(await onDatabase(url, shortcomingsOf)).toEqual([
    {
      fault: expect.stringContaining('would hide every store'),
      mend: [expect.stringMatching(/^REASSIGN OWNED BY \w+ TO user_\w+;$/)],
    },
  ]);
});
