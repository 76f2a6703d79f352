import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import postgres from 'postgres';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { unique } from '../support/client';
import { freePort, galleria } from '../support/mall-process';
import { command } from './command';

const PATIENT = 240_000;
const scratch = mkdtempSync(path.join(tmpdir(), 'galleria-doctor-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function examine(settings) {
  const { code, answer } = await command(['doctor', '--json'], { PORT: `${await freePort()}`, ...settings });
  return { code, ...Object.fromEntries(answer.checks.map((finding) => [finding.check, finding])) };
}

test(
  'the doctor names a misspelt setting and a dead service, and makes no mall',
  async () => {
    const folder = path.join(scratch, 'none');
    const { code, stdout } = await command(['doctor'], {
      DATABASE_URL: '',
      PORT: `${await freePort()}`,
      GALLERIA_DATA_DIR: folder,
      GALLERIA_HOSTNAME: 'example.com',
      MEILISEARCH_URL: `http://127.0.0.1:${await freePort()}`,
    });

    expect(code).toBe(1);
    expect(stdout).toMatch(/^! Settings +Galleria does not read GALLERIA_HOSTNAME\.\n +→ Check the spelling/m);
    expect(stdout).toMatch(/^✗ Search .*\n +→ Check MEILISEARCH_URL/m);
    expect(stdout).toMatch(/^✓ Database +There is none yet/m);
    expect(existsSync(folder)).toBe(false);
  },
  PATIENT,
);

test(
  'the doctor follows an outside database from empty to migrated to worked off',
  async () => {
    const name = unique('mall').replace('-', '_');
    const server = postgres(process.env.DATABASE_URL, { max: 1 });
    await server`create database ${server(name)}`;
    const settings = {
      DATABASE_URL: Object.assign(new URL(process.env.DATABASE_URL), { pathname: name }).href,
      GALLERIA_DATA_DIR: path.join(scratch, name),
      GALLERIA_SECRET: unique('secret').repeat(2),
    };
    let worker;
    onTestFinished(async () => {
      await worker?.stop();
      await server`drop database ${server(name)} with (force)`;
      await server.end();
    });

    expect(await examine(settings)).toMatchObject({
      code: 0,
      Tables: { status: 'warning', mend: expect.stringContaining('galleria migrate') },
    });
    expect(await command(['migrate', '--json'], settings)).toMatchObject({ code: 0, answer: { databases: 1 } });
    expect(await examine({ ...settings, GALLERIA_SECRET: 'x'.repeat(32) })).toMatchObject({
      code: 1,
      Database: { status: 'fault', detail: expect.stringContaining('GALLERIA_SECRET') },
    });

    worker = galleria(['worker'], settings);
    await vi.waitFor(() => expect(worker.stdout).toContain('The worker is running'), {
      timeout: 120_000,
      interval: 100,
    });
    expect(await examine({ ...settings, SMTP_URL: `smtp://127.0.0.1:${await freePort()}` })).toMatchObject({
      code: 1,
      Tables: { status: 'ok' },
      Processes: { status: 'warning', detail: 'No web server is running.' },
      Mail: { status: 'fault', mend: 'Check SMTP_URL.' },
    });
    expect(await worker.stop('SIGTERM')).toBe(0);
  },
  PATIENT,
);
