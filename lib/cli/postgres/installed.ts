import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Account } from './account';

/** That of the packaged build. A data folder opens with any build of its own major version, and with no other. */
const MAJOR_VERSION = 18;

/** The folder of a PostgreSQL that the machine has already, such as Debian's or conda-forge's, if one will do. */
export function installedBinaries(account: Account | undefined): string | undefined {
  const onPath = (process.env.PATH ?? '').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  return [...onPath, `/usr/lib/postgresql/${MAJOR_VERSION}/bin`].find((folder) => willDo(folder, account));
}

function willDo(folder: string, account: Account | undefined): boolean {
  if (!existsSync(path.join(folder, 'initdb'))) return false;
  const ask = (program: string, flag: string): string =>
    spawnSync(path.join(folder, program), [flag], { ...account, cwd: '/', encoding: 'utf8' }).stdout?.trim() ?? '';
  if (!ask('postgres', '-V').includes(`(PostgreSQL) ${MAJOR_VERSION}.`)) return false;
  // Some systems package the extensions apart.
  return existsSync(path.join(ask('pg_config', '--sharedir'), 'extension', 'unaccent.control'));
}
