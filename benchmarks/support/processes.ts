// What a mall's processes use, as Linux counts it.

import { readdirSync, readFileSync } from 'node:fs';

const TICK_MS = 10;

export interface CpuTime {
  node: number;
  postgres: number;
}

/** A process can end while it is being read. */
function unlessEnded<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

const entryOf = (pid: string, name: string): string =>
  unlessEnded(() => readFileSync(`/proc/${pid}/${name}`, 'utf8'), '');

function familyOf(pid: string): string[] {
  const threads = unlessEnded(() => readdirSync(`/proc/${pid}/task`), []);
  const children = threads.flatMap((thread) => entryOf(pid, `task/${thread}/children`).match(/\d+/g) ?? []);
  return [pid, ...children.flatMap(familyOf)];
}

const isPostgres = (pid: string): boolean => entryOf(pid, 'comm').startsWith('postgres');

/** Its own time and that of its children that have ended, such as a closed connection's backend. */
function millisecondsOf(pid: string): number {
  const fields = entryOf(pid, 'stat').split(') ').at(-1)?.split(' ') ?? [];
  return fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * TICK_MS, 0);
}

/** Of a process and all below it, in milliseconds. */
export function cpuTimeUnder(pid: number): CpuTime {
  const time = { node: 0, postgres: 0 };
  for (const member of familyOf(`${pid}`)) time[isPostgres(member) ? 'postgres' : 'node'] += millisecondsOf(member);
  return time;
}

/** The resident megabytes of each process but PostgreSQL's. */
export function memoryUnder(pid: number): number[] {
  return familyOf(`${pid}`)
    .filter((member) => !isPostgres(member))
    .map((member) => Number(/^VmRSS:\s+(\d+)/m.exec(entryOf(member, 'status'))?.[1] ?? 0) / 1024);
}
