import { constants } from 'node:os';
import type { Stop } from '@/lib/platform/service';

const parentAtStart = process.ppid;
const startedByNpm = process.env.npm_lifecycle_event !== undefined;

/** What the command has started, to be stopped in the opposite order however the command ends. */
export class Lifetime {
  private readonly stops: Stop[] = [];
  private ending: Promise<void> | undefined;
  private hasFailed = false;

  /** A signal is the ordinary end of a service. To any other command it is an interruption. */
  constructor({ isService = false } = {}) {
    // After a failure it is for the command to exit, once it has printed the error.
    const leave = (): void => void this.end().then(() => this.hasFailed || process.exit());
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
      process.on(signal, () => {
        if (!isService) process.exitCode = 128 + constants.signals[signal];
        leave();
      });
    }
    setInterval(() => this.isEnding && leave(), 250);
    // A closed terminal must not turn a last line of output into a crash that skips the clean-up.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  }

  /**
   * To whoever typed `npm start`, killing npm is killing the mall, though npm cannot pass a `kill -9` on. The script's
   * `exec` is what makes npm the parent, with no shell in between to swallow signals.
   */
  get isEnding(): boolean {
    return this.ending !== undefined || (startedByNpm && process.ppid !== parentAtStart);
  }

  atEnd(stop: Stop): void {
    this.stops.push(stop);
  }

  end(): Promise<void> {
    this.ending ??= (async () => {
      for (let stop = this.stops.pop(); stop; stop = this.stops.pop()) await stop().catch(console.error);
    })();
    return this.ending;
  }

  /** Runs the work and then ends. A failure that the ending itself caused is no news. */
  async during(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (this.isEnding) return;
      this.hasFailed = true;
      throw error;
    } finally {
      await this.end();
    }
  }
}
