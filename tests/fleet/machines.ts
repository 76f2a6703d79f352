import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, vi } from 'vitest';
import { Client, unique } from '../support/client';
import { freePort, galleria } from '../support/mall-process';

/** Stand-ins for machines that share no disk: each command gets a data folder of its own. */
export function machines() {
  const scratch = mkdtempSync(path.join(tmpdir(), 'galleria-fleet-'));
  const running = [];
  const newFolder = () => path.join(scratch, unique('machine'));

  async function start(words, portName, settings) {
    const port = await freePort();
    const folder = settings.GALLERIA_DATA_DIR ?? newFolder();
    const run = galleria(words, { ...settings, GALLERIA_DATA_DIR: folder, [portName]: `${port}` });
    running.push(run);
    const origin = `http://127.0.0.1:${port}`;
    await vi.waitUntil(() => run.stdout.includes('is running.') || run.child.exitCode !== null, { timeout: 280_000 });
    expect(run.child.exitCode, run.stdout + run.stderr).toBeNull();
    const lines = () => run.stdout.split('\n').flatMap((line) => (/^\{.*\}$/.test(line) ? JSON.parse(line) : []));
    return Object.assign(run, { port, origin, folder, lines, api: new Client((request) => fetch(request), origin) });
  }

  return {
    newFolder,
    startWeb: (settings) => start(['start', '--no-worker'], 'PORT', settings),
    startWorker: (settings) => start(['worker'], 'GALLERIA_WORKER_PORT', settings),
    async tidyUp() {
      await Promise.all(running.map((run) => run.stop()));
      rmSync(scratch, { recursive: true });
    },
  };
}
