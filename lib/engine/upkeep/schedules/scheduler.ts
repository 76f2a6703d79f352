// Runs have slots of their own beside the queue's, so a night's upkeep for every store holds up no order's mail.
import { setMaxListeners } from 'node:events';
import { and, isNotNull } from 'drizzle-orm';
import { isReachable } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { mallDb } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';
import { log } from '@/lib/platform/log';
import { minuteOf, queueDueRuns } from './clock';
import { lifeSigns } from './life-signs';
import { performRun } from './perform-run';
import { jobsOf } from './registry';
import { failAsInterrupted, type Queue, runsUnderWay, type TakenRun, takeRun } from './run-queue';

const SLOTS = 2;
/** A run that takes longer gives up its slot, so one that waits for an outside service stops no other. */
const SLOT_MS = 5000;
const MOST_RUNS_OF_A_JOB = 4;
/** When the worker stops, a run has this long to end before it is told to. */
const GRACE_MS = 3000;

interface SchedulerOptions {
  lookEveryMs?: number;
  clock?(): Date;
}

interface ActiveRun extends TakenRun {
  since: number;
  ended: Promise<void>;
}

/** Any number of processes may each start one. */
export function startScheduler(options: SchedulerOptions = {}): { stop(): Promise<void> } {
  const scheduler = new Scheduler(options);
  return { stop: () => scheduler.stop() };
}

class Scheduler {
  private readonly life = lifeSigns();
  private readonly stopping = new AbortController();
  private readonly active = new Map<string, ActiveRun>();
  /** Queues that may have a run to take, in the order of their turns. */
  private readonly waiting = new Map<string, Queue>();
  private readonly beingTended = new Map<Database, Promise<void>>();
  private readonly lastMinutes = new Map<Database, number>();
  private readonly timer: NodeJS.Timeout;
  private readonly clock: () => Date;
  private isStopping = false;
  private looking?: Promise<void>;
  private filling?: Promise<void>;

  constructor({ lookEveryMs = 2000, clock = () => new Date() }: SchedulerOptions) {
    this.clock = clock;
    setMaxListeners(0, this.stopping.signal);
    const look = (): void => {
      this.looking ??= this.lookRound()
        .catch(warn)
        .finally(() => {
          this.looking = undefined;
        });
    };
    this.timer = setInterval(look, lookEveryMs);
    look();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.isStopping = true;
    const grace = setTimeout(() => this.stopping.abort(), GRACE_MS);
    await this.looking;
    await Promise.all([...this.beingTended.values(), this.filling]);
    await Promise.all([...this.active.values()].map(({ ended }) => ended));
    clearTimeout(grace);
    await this.life.end();
  }

  /** Each database is tended apart, so one that is slow or away holds up no other. */
  private async lookRound(): Promise<void> {
    await this.life.show();
    const own = await mallDb()
      .select({ database: stores.database })
      .from(stores)
      .where(and(isNotNull(stores.database), isReachable));
    for (const database of [null, ...own.map((store) => store.database)]) {
      if (this.beingTended.has(database)) continue;
      const tending = this.tend(database).catch(warn);
      this.beingTended.set(
        database,
        tending.finally(() => this.beingTended.delete(database)),
      );
    }
  }

  private async tend(database: Database): Promise<void> {
    const minute = minuteOf(this.clock());
    if (this.lastMinutes.get(database) !== +minute) await queueDueRuns(database, minute);
    this.lastMinutes.set(database, +minute);
    for (const scope of database ? (['store'] as const) : (['mall', 'store'] as const)) {
      await this.failOrphans({ scope, database });
      this.offer({ scope, database });
    }
  }

  /** A run of its own is an orphan too, if its database was away when it ended. */
  private async failOrphans(queue: Queue): Promise<void> {
    for (const { id, worker } of await runsUnderWay(queue)) {
      const isOwn = worker === this.life.worker;
      // It may have been taken this moment.
      if (isOwn && !this.active.has(id)) await this.filling;
      if (isOwn ? !this.active.has(id) : await this.life.isGone(worker ?? '')) await failAsInterrupted(queue, id);
    }
  }

  private offer(queue: Queue): void {
    this.waiting.set(`${queue.scope} ${queue.database}`, queue);
    this.filling ??= this.fillSlots().finally(() => {
      this.filling = undefined;
    });
  }

  private async fillSlots(): Promise<void> {
    for (const [key, queue] of this.waiting) {
      const runs = [...this.active.values()];
      if (this.isStopping || runs.filter(({ since }) => Date.now() - since < SLOT_MS).length >= SLOTS) return;
      this.waiting.delete(key);
      // Only jobs that this process knows: during a rolling update, another may know more.
      const codes = jobsOf(queue.scope)
        .map(({ code }) => code)
        .filter((code) => runs.filter(({ job }) => job === code).length < MOST_RUNS_OF_A_JOB);
      const run = await takeRun(queue, codes, this.life.worker).catch(warn);
      if (!run) continue;
      this.begin(run);
      this.waiting.set(key, queue);
    }
  }

  private begin(run: TakenRun): void {
    const ended = performRun(run, this.stopping.signal)
      .catch(warn)
      .finally(() => {
        this.active.delete(run.id);
        this.offer({ scope: run.scope, database: run.database });
      });
    this.active.set(run.id, { ...run, since: Date.now(), ended });
  }
}

/** A database that is away is reported by the queue's worker, and not every two seconds here. */
function warn(err: unknown): undefined {
  if (!isDatabaseAway(err)) log.warn({ err }, 'The scheduler could not do its round');
}
