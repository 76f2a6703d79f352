import { spawnSync } from 'node:child_process';
import { chownSync, mkdirSync, statSync } from 'node:fs';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65_534, gid: 65_534 };

/**
 * Makes the cluster's folder, and says whom PostgreSQL is to run as. It refuses to run as root, so there it gets the
 * account that owns the folder already, else `postgres`, else `nobody`.
 */
export function prepareClusterFolder(folder: string): Account | undefined {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid };

  const account = accountNamed('postgres') ?? NOBODY;
  chownSync(folder, account.uid, account.gid);
  // A folder that was copied or restored as root holds files of root's.
  spawnSync('chown', ['-R', `${account.uid}:${account.gid}`, folder]);
  return account;
}

function accountNamed(name: string): Account | undefined {
  const idOf = (flag: string): number => Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout);
  const uid = idOf('-u');
  return uid > 0 ? { uid, gid: idOf('-g') } : undefined;
}
