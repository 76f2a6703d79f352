// Production malls of real processes, each in a folder of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import postgres from 'postgres';
import { vi } from 'vitest';
import { Cluster } from '@/lib/cli/postgres/cluster';
import { recordedServer } from '@/lib/cli/postgres/leftovers';
import { newPassword } from '../../support/client';
import { freePort, galleria } from '../../support/mall-process';
import { startProxy } from './proxy';
import { startReceivers } from './receivers';
import { Visitor } from './visitor';

const START_WITHIN_MS = 400_000;

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  return rows.map((row) => row.trim().split(/\s+/).map(Number)).flatMap(([pid, ppid]) => (ppid === parent ? pid : []));
}

export class Mall {
  folder = mkdtempSync(path.join(tmpdir(), 'galleria-faults-'));
  credentials = { email: 'admin@example.com', password: newPassword() };
  /** What each checkout was told in the end: `{ storeId, cartId, email, order }`, without an order if it was refused. */
  receipts = [];
  commands = [];
  webs = [];
  kindsByPid = new Map();
  stops = [async () => rmSync(this.folder, { recursive: true })];

  /** As `npm start` runs it: one command that looks after the database, the web server and the worker. */
  async startWhole({ sendsMail = true } = {}) {
    await this.prepare(sendsMail);
    this.webs = [await this.startWeb([], { GALLERIA_DATA_DIR: this.folder })];
    const { database } = JSON.parse(readFileSync(path.join(this.folder, 'secrets.json'), 'utf8'));
    await this.connect(new Cluster(this.folder, database).url);
  }

  /** Web servers and a worker, each with a proxy of its own between it and the database. */
  async startFleet({ webs, sendsMail }) {
    await this.prepare(sendsMail);
    const cluster = new Cluster(this.folder, newPassword());
    this.stops.push(() => cluster.stop());
    await cluster.start();
    const shared = { GALLERIA_SECRET: newPassword() + newPassword() };
    const behindProxy = async (name, start) => {
      const proxy = await startProxy(cluster.url);
      this.stops.push(proxy.refuse);
      const own = { GALLERIA_DATA_DIR: path.join(this.folder, name), DATABASE_URL: proxy.url };
      return Object.assign(await start({ ...shared, ...own }), { proxy });
    };
    const startWeb = (_, index) => behindProxy(`web-${index}`, (settings) => this.startWeb(['--no-worker'], settings));
    [this.worker, ...this.webs] = await Promise.all([
      behindProxy('worker', (settings) => this.run(['worker'], settings)),
      ...Array.from({ length: webs }, startWeb),
    ]);
    await this.connect(cluster.url);
  }

  async prepare(sendsMail) {
    // Ctrl-C does not reach a fleet's database.
    process.once('SIGINT', () => void this.stop());
    this.receivers = await startReceivers();
    this.stops.push(this.receivers.stop);
    this.settings = {
      ...{ GALLERIA_DEMO: 'off', GALLERIA_RATE_LIMITS: 'off', GALLERIA_ADMIN_PASSWORD: this.credentials.password },
      // The only addresses that these malls are ever given are the receivers'.
      GALLERIA_OUTBOUND: 'on',
      SMTP_URL: sendsMail ? this.receivers.smtpUrl : undefined,
    };
  }

  async run(words, settings) {
    const command = galleria(words, { ...this.settings, ...settings });
    this.commands.push(command);
    this.stops.push(command.stop);
    const hasStarted = () => command.stdout.includes('is running.') || command.child.exitCode !== null;
    await vi.waitUntil(hasStarted, { timeout: START_WITHIN_MS });
    if (command.child.exitCode !== null) throw new Error(command.stdout + command.stderr);
    return command;
  }

  async startWeb(words, settings) {
    const port = await freePort();
    return Object.assign(await this.run(['start', ...words], { ...settings, PORT: `${port}` }), { port });
  }

  async connect(url) {
    this.sql = postgres(url, { max: 3, backoff: () => 0.05, onnotice: () => {} });
    this.stops.push(() => this.sql.end({ timeout: 0 }));
    const guest = new Visitor(this.webs[0].port);
    this.root = guest.as((await guest.post('/admin/sessions', this.credentials)).token);
  }

  /** Of the web servers or the workers that these commands have started, and that live. */
  async pidsOf(kind) {
    const own = this.commands.flatMap(({ child }) => childrenOf(child.pid));
    // Remembered, since a process that has lost its database for a while is missing from the table.
    for (const row of await this.sql`select pid, kind from galleria_fleet.processes`)
      this.kindsByPid.set(row.pid, row.kind);
    return own.filter((pid) => this.kindsByPid.get(pid) === kind);
  }

  /** The server first, then its backends. */
  databasePids() {
    const { pid } = recordedServer(path.join(this.folder, 'postgres'));
    const parents = [process.pid, ...this.commands.map(({ child }) => child.pid)];
    if (!parents.flatMap(childrenOf).includes(pid)) throw new Error(`Process ${pid} is not this test's`);
    return [pid, ...childrenOf(pid)];
  }

  databaseLog() {
    return readFileSync(path.join(this.folder, 'postgres.log'), 'utf8');
  }

  logLines() {
    const lines = this.commands.flatMap(({ stdout, stderr }) => `${stdout}\n${stderr}`.split('\n'));
    return lines.flatMap((line) => (/^\{.*\}$/.test(line) ? JSON.parse(line) : []));
  }

  /** For a failed test to show. */
  lastComplaints() {
    const lines = this.logLines().filter(({ level }) => level !== 'info');
    const last = lines.sort((one, other) => `${one.time}`.localeCompare(other.time)).slice(-25);
    return [...last.map((line) => JSON.stringify(line).slice(0, 400)), this.databaseLog().slice(-2000)].join('\n');
  }

  async stop() {
    while (this.stops.length > 0) await this.stops.pop()();
  }
}

/** A process may have ended by itself since its id was read. */
export function signal(pids, name) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}
