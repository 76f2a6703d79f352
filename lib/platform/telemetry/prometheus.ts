// No label takes its value from a request or a store, so the number of series has a bound.
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { poolUse } from '@/lib/platform/db/connections';
import type { Database } from '@/lib/platform/db/scopes';
import { visitDatabases } from '@/lib/platform/db/visit';
import { VERSION } from '@/lib/platform/fleet/version';
import { jobStates, readQueue } from '@/lib/platform/jobs/queue-state';
import { measuring } from './measurements';

const QUICK_SECONDS = [0.005, 0.02, 0.05, 0.1, 0.25, 1, 5];
const JOB_SECONDS = [0.05, 0.25, 1, 5, 30, 120, 600];

export interface MetricSources {
  ownDatabases(): Promise<string[]>;
  /** The web server's. */
  pageCache?(): { hits: number; misses: number; pages: number; bytes: number };
}

/** Starts counting. What it returns writes the present figures. */
export function startMeasuring({ ownDatabases, pageCache }: MetricSources): () => Promise<string> {
  const metrics = new Metrics();
  metrics.gauge('info', 'The version of this process', ['version']).set({ version: VERSION }, 1);
  measuring.meter = {
    request: metrics.timed('http_request', 'Requests', ['area', 'method', 'status'], QUICK_SECONDS),
    operation: metrics.timed('operation', 'Operations', ['operation', 'outcome'], QUICK_SECONDS),
    job: metrics.timed('job', 'Tries of jobs', ['operation', 'outcome'], JOB_SECONDS),
  };
  const updates = [watchPools(metrics), watchQueues(metrics, ownDatabases)];
  if (pageCache) updates.push(watchPageCache(metrics, pageCache));
  return async () => {
    for (const update of updates) await update();
    return metrics.registry.metrics();
  };
}

type Update = () => Promise<void> | void;

class Metrics {
  readonly registry = new Registry();

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  gauge(name: string, help: string, labelNames: string[] = []): Gauge {
    return new Gauge({ name: `galleria_${name}`, help, labelNames, registers: [this.registry] });
  }

  counter(name: string, help: string, labelNames: string[]): Counter {
    return new Counter({ name: `galleria_${name}_total`, help, labelNames, registers: [this.registry] });
  }

  /** A count by all of the labels, and a histogram by the first. */
  timed<Label extends string>(
    name: string,
    what: string,
    labelNames: [Label, ...Label[]],
    buckets: number[],
  ): (labels: Record<Label, string>, seconds: number) => void {
    const [first] = labelNames;
    const count = this.counter(`${name}s`, `${what} that have ended`, labelNames);
    const durations = new Histogram({
      name: `galleria_${name}_duration_seconds`,
      help: `${what}, by how long they took`,
      labelNames: [first],
      buckets,
      registers: [this.registry],
    });
    return (labels, seconds) => {
      count.inc(labels);
      durations.labels(labels[first]).observe(seconds);
    };
  }
}

const kindOf = (database: Database): string => (database ? 'own' : 'main');

function watchPools(metrics: Metrics): Update {
  const connections = metrics.gauge('pool_connections', 'Connections to PostgreSQL', ['database', 'pool', 'state']);
  const queries = metrics.gauge('pool_waiting', 'Queries that wait for a connection', ['database', 'pool']);
  return () => {
    connections.reset();
    queries.reset();
    for (const { kind: pool, isMain, stats } of poolUse()) {
      const database = isMain ? 'main' : 'own';
      connections.inc({ database, pool, state: 'idle' }, stats.idle);
      connections.inc({ database, pool, state: 'busy' }, stats.connections - stats.idle);
      queries.inc({ database, pool }, stats.waiting);
    }
  };
}

function watchQueues(metrics: Metrics, ownDatabases: MetricSources['ownDatabases']): Update {
  const jobs = metrics.gauge('queue_jobs', "The whole mall's jobs", ['database', 'state']);
  const wait = metrics.gauge('queue_wait_seconds', 'How long the oldest job that is due has waited');
  const away = metrics.gauge('databases_unreached', 'Databases that did not answer', ['database']);
  async function read(): Promise<void> {
    const places = [null, ...(await ownDatabases())].map((database) => ({ database }));
    const { rows, unreached } = await visitDatabases(places, async (db, [place]) => [
      { database: kindOf(place?.database ?? null), ...(await readQueue(db)) },
    ]);
    jobs.reset();
    for (const queue of rows)
      for (const state of jobStates) jobs.inc({ database: queue.database, state }, queue[state]);
    wait.set(Math.max(...rows.map(({ waitSeconds }) => waitSeconds)));
    away.set({ database: 'main' }, 0);
    away.set({ database: 'own' }, unreached.length);
  }
  // The other figures matter most while the database is away.
  return () =>
    read().catch(() => {
      jobs.reset();
      away.set({ database: 'main' }, 1);
    });
}

function watchPageCache(metrics: Metrics, read: NonNullable<MetricSources['pageCache']>): Update {
  const lookUps = metrics.counter('page_cache_lookups', 'Pages that were asked of the cache', ['result']);
  const pages = metrics.gauge('page_cache_pages', 'Pages in the cache');
  const bytes = metrics.gauge('page_cache_bytes', 'Their size');
  return () => {
    const now = read();
    lookUps.reset();
    lookUps.inc({ result: 'hit' }, now.hits);
    lookUps.inc({ result: 'miss' }, now.misses);
    pages.set(now.pages);
    bytes.set(now.bytes);
  };
}
