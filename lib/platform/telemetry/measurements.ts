// What is measured, apart from who counts it. Without a metrics token nobody does.
import { isProblem } from '@/lib/platform/operations/problem';
import { processWide } from '@/lib/platform/process-wide';

/** `refused` is an expected failure, such as a wrong password. */
export type Outcome = 'done' | 'refused' | 'failed';

export interface Meter {
  request(labels: { area: string; method: string; status: string }, seconds: number): void;
  operation(labels: { operation: string; outcome: Outcome }, seconds: number): void;
  job(labels: { operation: string; outcome: Outcome }, seconds: number): void;
}

export const measuring = processWide<{ meter?: Meter }>('measuring', () => ({}));

export const secondsSince = (began: number): number => (performance.now() - began) / 1000;

export const outcomeOf = (error: unknown): Outcome => (isProblem(error) && error.status < 500 ? 'refused' : 'failed');

export async function measureOperation<T>(operation: string, run: () => Promise<T>): Promise<T> {
  const { meter } = measuring;
  if (!meter) return run();
  const began = performance.now();
  let outcome: Outcome = 'done';
  try {
    return await run();
  } catch (error) {
    outcome = outcomeOf(error);
    throw error;
  } finally {
    meter.operation({ operation, outcome }, secondsSince(began));
  }
}
