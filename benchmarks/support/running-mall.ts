import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { check, Site } from './http';
import { type CpuTime, cpuTimeUnder, memoryUnder } from './processes';

const SUPER_USER = { email: 'bench@example.com', password: randomUUID() };
const START_WITHIN_MS = 900_000;
const JOB_WITHIN_MS = 900_000;
const POLL_MS = 50;

export interface RunningMall {
  folder: string;
  port: number;
  /** From the command until `/healthz` answered. */
  startSeconds: number;
  /** The mall's hostname, or a store's, as a super user. */
  asStaff(slug?: string): Site;
  asGuest(slug: string): Site;
  openStore(slug: string, fields?: object): Promise<Site>;
  cpuTime(): CpuTime;
  memory(): number[];
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** As `npm start` runs it, on the embedded database and with none of the caller's own settings. */
export async function startMall(folder: string, settings: Record<string, string> = {}): Promise<RunningMall> {
  const port = await freePort();
  const isSetting = (name: string): boolean => /^(GALLERIA_|MEILISEARCH_|SMTP_URL$|DATABASE_URL$)/.test(name);
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isSetting(name))),
    NODE_ENV: 'production' as const,
    PORT: `${port}`,
    GALLERIA_DATA_DIR: path.join(folder, 'data'),
    GALLERIA_ADMIN_EMAIL: SUPER_USER.email,
    GALLERIA_ADMIN_PASSWORD: SUPER_USER.password,
    GALLERIA_DEMO: 'off',
    GALLERIA_OUTBOUND: 'off',
    GALLERIA_RATE_LIMITS: 'off',
    ...settings,
  };
  const logFile = path.join(folder, 'log');
  const log = openSync(logFile, 'w');
  const began = performance.now();
  const child = spawn(process.execPath, ['lib/cli/galleria.mjs', 'start'], { env, stdio: ['ignore', log, log] });
  const ended = once(child, 'exit');
  const stop = async (): Promise<void> => void (child.kill('SIGINT') && (await ended));
  const { pid = 0 } = child;

  try {
    const front = new Site(port, 'localhost');
    while ((await front.send('/healthz').catch(() => null))?.status !== 200) {
      const isStarting = child.exitCode === null && performance.now() - began < START_WITHIN_MS;
      check(isStarting, `The mall did not start:\n${readFileSync(logFile, 'utf8')}`);
      await sleep(POLL_MS);
    }
    const startSeconds = (performance.now() - began) / 1000;
    const { token } = await front.api<{ token: string }>('POST /admin/sessions', SUPER_USER);
    const asStaff = (slug?: string): Site => new Site(port, slug ? `${slug}.localhost` : 'localhost', token);
    return {
      ...{ folder, port, startSeconds, asStaff, stop },
      asGuest: (slug) => new Site(port, `${slug}.localhost`),
      async openStore(slug, fields) {
        await asStaff().api('POST /admin/stores', { slug, name: slug, currency: 'USD', country: 'US', ...fields });
        return asStaff(slug);
      },
      cpuTime: () => cpuTimeUnder(pid),
      memory: () => memoryUnder(pid),
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** A new, empty mall that is deleted afterwards. */
export async function inTemporaryMall(
  measure: (mall: RunningMall) => Promise<void>,
  settings: Record<string, string> = {},
): Promise<void> {
  check(process.platform === 'linux', 'This benchmark reads CPU time from /proc, and so needs Linux.');
  const folder = mkdtempSync(path.join(tmpdir(), 'galleria-bench-'));
  try {
    const mall = await startMall(folder, settings);
    await measure(mall).finally(mall.stop);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Starts a job by its route, and answers with its result. */
export async function finishJob<Result>(site: Site, route: string, input: object): Promise<Result> {
  const { id } = await site.api<{ id: string }>(route, input);
  for (const deadline = Date.now() + JOB_WITHIN_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const { status, result } = await site.api<{ status: string; result: Result }>(`GET /admin/jobs/${id}`);
    check(status !== 'failed', `${route} failed: ${JSON.stringify(result)}`);
    if (status === 'done') return result;
  }
  throw new Error(`${route} did not finish`);
}
