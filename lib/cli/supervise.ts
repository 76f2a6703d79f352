import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { SetupError } from '@/lib/platform/config/environment';
import { longestStopMs } from '@/lib/platform/config/stop-time';
import { log } from '@/lib/platform/log';
import { projectRoot } from './install.mjs';
import type { Program } from './programs';

const RESTART_AFTER_MS = 1000;
const GRACE_MS = 1000;

/** A child process that is started again if it dies. It runs `serveUntilStopped`. */
export class Service {
  private child: ChildProcess | undefined;
  private stopped = false;

  constructor(
    private readonly name: string,
    private readonly program: Program,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  /** Resolves once it is ready. */
  async start(): Promise<void> {
    const child = this.launch();
    const [signal] = await Promise.race([once(child, 'message'), once(child, 'exit')]);
    if (signal !== 'ready') throw new SetupError(`The ${this.name} could not start; its output is above.`);
    this.keepAlive(child);
  }

  restart(): void {
    this.child?.kill();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    const { child } = this;
    if (!child?.kill()) return;
    // It keeps to its time by itself, unless something holds up its event loop.
    const overdue = setTimeout(() => child.kill('SIGKILL'), longestStopMs() + GRACE_MS);
    await once(child, 'exit').finally(() => clearTimeout(overdue));
  }

  private launch(): ChildProcess {
    const { file, execArgv } = this.program;
    this.child = fork(file, { cwd: projectRoot, env: this.env, execArgv });
    return this.child;
  }

  private keepAlive(child: ChildProcess): void {
    child.once('exit', (code) => {
      setTimeout(() => {
        if (this.stopped) return;
        if (code !== 0) log.warn(`The ${this.name} stopped unexpectedly, and is being started again`);
        this.keepAlive(this.launch());
      }, RESTART_AFTER_MS);
    });
  }
}
