import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '@/lib/platform/config/environment';

const pidFile = (folder: string): string => path.join(folder, 'postmaster.pid');

/** What PostgreSQL has written down about the server that runs, or last ran, in the folder. */
export function recordedServer(folder: string): { pid: number; port: number } | null {
  if (!existsSync(pidFile(folder))) return null;
  const [pid, , , port] = readFileSync(pidFile(folder), 'utf8').split('\n');
  return { pid: Number(pid), port: Number(port) };
}

/** A process id can be reused, so a process counts as ours only with our mark on its command line. */
function carriesMark(pid: number, mark: string): boolean {
  if (!(pid > 0)) return false;
  if (process.platform !== 'linux') {
    return (
      spawnSync('ps', ['-ww', '-o', 'command=', '-p', `${pid}`], { encoding: 'utf8' }).stdout?.includes(mark) === true
    );
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(mark);
  } catch {
    return false;
  }
}

/** Stops a server that outlived a killed mall. The caller holds the data folder, so nobody else is using it. */
export async function clearLeftovers(folder: string, mark: string): Promise<void> {
  const server = recordedServer(folder);
  if (!server) return;
  if (carriesMark(server.pid, mark)) process.kill(server.pid, 'SIGINT');
  for (let waited = 0; carriesMark(server.pid, mark); waited += 100) {
    if (waited > 60_000) throw new SetupError(`An earlier PostgreSQL, process ${server.pid}, does not stop.`);
    await sleep(100);
  }
  // PostgreSQL would take a zombie, or a stranger with the same id, for a running server.
  rmSync(pidFile(folder), { force: true });
}
