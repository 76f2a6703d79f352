import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { postgresBinaries } from '@/lib/cli/postgres/binaries';

const machine = mkdtempSync(path.join(tmpdir(), 'galleria-programs-'));
afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(machine, { recursive: true }));

function install(version, extensions = ['unaccent']) {
  const folder = mkdtempSync(path.join(machine, 'postgres-'));
  mkdirSync(path.join(folder, 'extension'));
  for (const name of extensions) writeFileSync(path.join(folder, 'extension', `${name}.control`), '');
  for (const [program, answer] of Object.entries({
    initdb: '',
    postgres: `postgres (PostgreSQL) ${version}`,
    pg_config: folder,
  })) {
    writeFileSync(path.join(folder, program), `#!/bin/sh\necho '${answer}'\n`, { mode: 0o755 });
  }
  return folder;
}

test("the machine's own PostgreSQL is used if it can open the same data and has the extensions", async () => {
  const fitting = install('18.2');
  vi.stubEnv('PATH', [install('17.6'), install('18.2', []), fitting].join(path.delimiter));

  expect(await postgresBinaries(undefined)).toBe(fitting);
});

test('without one on the path, there is still a PostgreSQL of that version', async () => {
  vi.stubEnv('PATH', install('19.1'));

  const postgres = path.join(await postgresBinaries(undefined), 'postgres');
  expect(execFileSync(postgres, ['-V'], { encoding: 'utf8' })).toContain('(PostgreSQL) 18.');
});
