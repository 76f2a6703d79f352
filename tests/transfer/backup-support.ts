import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { withZip } from '@/lib/platform/files/zip';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { Client, newPassword, unique } from '../support/client';
import { freePort, galleria, launch } from '../support/mall-process';
import { onDatabase } from '../support/table-digests';

export const password = newPassword();
const scratch = mkdtempSync(path.join(tmpdir(), 'galleria-backup-'));
const running = [];

export const newPath = (name) => path.join(scratch, unique(name));
export const onServer = (statement) => onDatabase(process.env.DATABASE_URL, (sql) => sql.unsafe(statement));
export const withName = (url, pathname) => Object.assign(new URL(url), { pathname }).href;
const newName = (prefix) => unique(prefix).replace('-', '_');

/** The address of a user who is no superuser. */
export async function newUser(rights = '') {
  const url = Object.assign(new URL(process.env.DATABASE_URL), { username: newName('user'), password: newPassword() });
  await onServer(`create role ${url.username} login ${rights} password '${url.password}' in role galleria_app`);
  return url.href;
}

export async function newDatabase(user = process.env.DATABASE_URL) {
  const name = newName('db');
  await onServer(`create database ${name} template template0 owner ${new URL(user).username}`);
  return withName(user, name);
}

/** Without a worker until `work` is called. */
export async function startMall(settings) {
  const port = await freePort();
  const run = launch([process.execPath, '--import', 'tsx/esm', 'tests/support/api-process.ts'], {
    ...settings,
    PORT: `${port}`,
    GALLERIA_ADMIN_PASSWORD: password,
  });
  running.push(run);
  await run.ready;
  const guest = new Client((request) => fetch(request), `http://127.0.0.1:${port}`, settings.GALLERIA_HOST);
  const root = guest.as((await guest.post('/admin/sessions', { email: 'admin@example.com', password })).token);
  return { root, stop: run.stop, work: () => root.post('/test/worker') };
}

export async function command(words, settings) {
  const run = galleria(words, settings);
  return { code: await run.exited, output: run.stdout + run.stderr };
}

export async function tidyUp() {
  await Promise.all(running.map((run) => run.stop()));
  rmSync(scratch, { recursive: true });
}

export const entriesOf = (file) =>
  withZip(file, { files: 10_000, unpackedBytes: 1e9 }, async (zip) => {
    const entries = new Map();
    for (const [name, entry] of zip) entries.set(name, await buffer(entry.read()));
    return entries;
  });

/** What the user is told. Anything but an expected failure is thrown. */
export const refusalOf = (work) =>
  work.then(
    () => 'not refused',
    (error) => {
      if (error.name !== 'Problem') throw error;
      return error.describe(translatorFor(DEFAULT_LANGUAGE));
    },
  );
