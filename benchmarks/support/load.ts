import type { RunningMall } from './running-mall';

const CONNECTIONS = 8;
const MOST_OPERATIONS = 100_000;

/** Times are in milliseconds, and CPU is per operation. */
export interface Figures {
  perSecond: number;
  p50: number;
  p99: number;
  cpu: number;
  nodeCpu: number;
  postgresCpu: number;
}

export interface Load {
  seconds: number;
  connections?: number;
  most?: number;
  /** Waits for the work that the operations have left to the worker, so that it counts. */
  settle?(): Promise<void>;
}

/** Each connection starts its next operation when its last is answered. A wrong answer throws, and ends the run. */
export async function underLoad(mall: RunningMall, operate: () => Promise<unknown>, load: Load): Promise<Figures> {
  const { seconds, connections = CONNECTIONS, most = MOST_OPERATIONS } = load;
  const times: number[] = [];
  const before = mall.cpuTime();
  const began = performance.now();
  let started = 0;

  async function keepBusy(): Promise<void> {
    while (performance.now() - began < seconds * 1000 && started < most) {
      started += 1;
      const sent = performance.now();
      await operate();
      times.push(performance.now() - sent);
    }
  }
  await Promise.all(Array.from({ length: connections }, keepBusy));
  const perSecond = times.length / ((performance.now() - began) / 1000);
  await load.settle?.();

  const after = mall.cpuTime();
  const nodeCpu = (after.node - before.node) / times.length;
  const postgresCpu = (after.postgres - before.postgres) / times.length;
  times.sort((a, b) => a - b);
  const percentile = (share: number): number => times[Math.floor(times.length * share)] ?? Number.NaN;
  return { perSecond, p50: percentile(0.5), p99: percentile(0.99), cpu: nodeCpu + postgresCpu, nodeCpu, postgresCpu };
}

export function medianBy<Run>(runs: Run[], figureOf: (run: Run) => number): Run {
  return runs.toSorted((a, b) => figureOf(a) - figureOf(b))[Math.floor(runs.length / 2)] as Run;
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}
