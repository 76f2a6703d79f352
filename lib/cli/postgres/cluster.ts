import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { createHash, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, closeSync, existsSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { SetupError } from '@/lib/platform/config/environment';
import { refusalOfPort } from '@/lib/platform/config/listen-addresses';
import { type Account, prepareClusterFolder } from './account';
import { postgresBinaries } from './binaries';
import { clearLeftovers, recordedServer } from './leftovers';

const USER = 'galleria';
const NEVER_USED = 'galleria-never-used';
const START_WITHIN_MS = 300_000;
// The backends of a killed server take a moment to notice, and until then a new one refuses to start.
const START_TRIES = 4;
const BETWEEN_RESTARTS_MS = 1000;

/** The embedded PostgreSQL of one data folder. */
export class Cluster {
  private readonly folder: string;
  private readonly draftFolder: string;
  private readonly logFile: string;
  private server: ChildProcess | undefined;
  private port: number | undefined;
  private stopped = false;

  constructor(
    dataFolder: string,
    private readonly password: string,
  ) {
    this.folder = path.join(dataFolder, 'postgres');
    this.draftFolder = path.join(dataFolder, 'postgres.new');
    this.logFile = path.join(dataFolder, 'postgres.log');
  }

  get exists(): boolean {
    return existsSync(path.join(this.folder, 'PG_VERSION'));
  }

  /** Of the server that this or another process has started. */
  get url(): string {
    return `postgres://${USER}:${this.password}@127.0.0.1:${this.port ?? recordedServer(this.folder)?.port}/postgres`;
  }

  /** Tells this mall's server from any other, also after its folder has been moved. */
  private get mark(): string {
    return `cluster_name=galleria-${createHash('sha256').update(this.password).digest('hex').slice(0, 12)}`;
  }

  async start(): Promise<void> {
    if (!this.exists) await this.initialise();
    const keepsPort = this.port !== undefined;
    for (let tries = 1; !this.stopped; tries += 1) {
      await clearLeftovers(this.folder, this.mark);
      if (!keepsPort) this.port = await freePort();
      if (await this.launch()) return;
      if (tries === START_TRIES) throw this.failure('did not start');
      await sleep(500 * tries);
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    const { server } = this;
    if (server?.kill('SIGINT')) await once(server, 'exit');
  }

  /** A cluster whose first start was cut short may hold half a demo. It has never served a request, so nothing is lost. */
  async discardIfNeverUsed(): Promise<void> {
    if (!existsSync(path.join(this.folder, NEVER_USED))) return;
    await clearLeftovers(this.folder, this.mark);
    // Moved aside in one step, to where `initialise` clears up.
    rmSync(this.draftFolder, { recursive: true, force: true });
    renameSync(this.folder, this.draftFolder);
  }

  /** Call this before anything is stored that somebody would miss. */
  markAsUsed(): void {
    rmSync(path.join(this.folder, NEVER_USED), { force: true });
  }

  /** In a folder of its own until it is whole, so that a cut-short start leaves no half of a cluster behind. */
  private async initialise(): Promise<void> {
    const draft = this.draftFolder;
    rmSync(draft, { recursive: true, force: true, maxRetries: 5 });
    const account = prepareClusterFolder(draft);
    const passwordFile = path.join(draft, 'password');
    writeFileSync(passwordFile, this.password, { mode: 0o600 });
    if (account) chownSync(passwordFile, account.uid, account.gid);

    const data = path.join(draft, 'data');
    prepareClusterFolder(data);
    const flags = [`--username=${USER}`, '--pwfile=../password', '--auth=scram-sha-256', '--encoding=UTF8'];
    const initdb = await this.run(
      'initdb',
      ['-D', pathFromInside(data, account), ...flags, ...localeFlags()],
      data,
      account,
    );
    const [code] = await once(initdb, 'exit');
    if (code !== 0) throw this.failure('could not be set up');
    writeFileSync(path.join(data, NEVER_USED), '', { mode: 0o644 });
    renameSync(data, this.folder);
    rmSync(draft, { recursive: true });
  }

  /** False when the server gave up before it accepted a connection. */
  private async launch(): Promise<boolean> {
    const account = prepareClusterFolder(this.folder);
    // A terse log leaves out the failed row, and with it a customer's details.
    const settings = [
      this.mark,
      'listen_addresses=127.0.0.1',
      // Each store with a database of its own keeps a few.
      'max_connections=300',
      // The stock 128 MB hold less than one large store. Only what is used takes memory.
      `shared_buffers=${sharedMegabytes()}MB`,
      'work_mem=16MB',
      // The stock figure is that of a spinning disk.
      'random_page_cost=1.1',
      'unix_socket_directories=',
      'log_checkpoints=off',
      'log_error_verbosity=terse',
    ];
    const flags = [
      '-D',
      pathFromInside(this.folder, account),
      '-p',
      `${this.port}`,
      ...settings.flatMap((s) => ['-c', s]),
    ];
    const server = await this.run('postgres', flags, this.folder, account);

    const deadline = Date.now() + START_WITHIN_MS;
    while (!(await this.accepts())) {
      if (server.exitCode !== null || server.signalCode !== null) return false;
      if (Date.now() > deadline) throw this.failure('did not start in time');
      await sleep(50);
    }
    server.once('exit', () => {
      if (this.stopped) return;
      console.error('The database stopped unexpectedly, and is being started again.');
      void this.restart();
    });
    return true;
  }

  /** It never gives up: a backend in a long statement outlives its server for as long as that runs. */
  private async restart(): Promise<void> {
    while (!this.stopped) {
      try {
        return await this.start();
      } catch (error) {
        console.error((error as Error).message);
        await sleep(BETWEEN_RESTARTS_MS);
      }
    }
  }

  private async run(
    program: string,
    flags: string[],
    cwd: string,
    account: Account | undefined,
  ): Promise<ChildProcess> {
    const binary = path.join(await postgresBinaries(account), program);
    const log = openSync(this.logFile, 'a', 0o600);
    // Detached, so that Ctrl-C reaches the database last, after the processes that use it.
    const options: SpawnOptions = { ...account, cwd, detached: true, stdio: ['ignore', log, log] };
    this.server = spawn(binary, flags, { ...options, env: { ...process.env, LC_ALL: 'C' } });
    closeSync(log);
    return this.server;
  }

  private async accepts(): Promise<boolean> {
    const probe = postgres(this.url, { max: 1, connect_timeout: 2, fetch_types: false });
    const [answer] = await Promise.allSettled([probe`select`]);
    await probe.end({ timeout: 0 });
    return answer.status === 'fulfilled';
  }

  private failure(what: string): SetupError {
    const reason = readFileSync(this.logFile, 'utf8')
      .match(/(?<=FATAL: +|error: )\S.*/g)
      ?.at(-1);
    return new SetupError(`The embedded database ${what}${reason ? ` (${reason})` : ''}; see ${this.logFile}.`);
  }
}

/**
 * How PostgreSQL is to name its working folder. Through /proc it needs no way through the folders above, so root can
 * keep its data under /root without opening that to another account.
 */
function pathFromInside(folder: string, account: Account | undefined): string {
  return account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}

/** An eighth of the machine's memory, or of its container's. */
function sharedMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.min(Math.max(Math.floor(bytes / 8 / 2 ** 20), 128), 1024);
}

/** Left to the environment, the cluster could be plain ASCII, and searching for "Ö" would not find "ö". */
function localeFlags(): string[] {
  const ofSystem = process.platform === 'linux' ? 'C.UTF-8' : 'C';
  return [`--locale=${ofSystem}`, '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
}

/** Below 32768, where the system hands out no ports of its own. */
async function freePort(): Promise<number> {
  for (let tries = 0; tries < 100; tries += 1) {
    const port = randomInt(20_000, 32_000);
    if (!(await refusalOfPort(port, '127.0.0.1'))) return port;
  }
  throw new SetupError('There is no free port for the embedded database.');
}
