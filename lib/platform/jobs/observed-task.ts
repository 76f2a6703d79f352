import { randomUUID } from 'node:crypto';
import type { JobHelpers, Task } from 'graphile-worker';
import { log } from '@/lib/platform/log';
import { measuring, type Outcome, secondsSince } from '@/lib/platform/telemetry/measurements';
import { describeError } from '@/lib/platform/telemetry/safe-errors';
import { withTrace } from '@/lib/platform/telemetry/trace';
import type { JobPayload } from './enqueue';

/** Gives each try of a job its line in the log and its place in the metrics. */
export function observed(operation: string, task: (payload: unknown, helpers: JobHelpers) => Promise<Outcome>): Task {
  return (payload, helpers) => {
    const { requestId = randomUUID(), jobId }: Partial<JobPayload> = Object(payload);
    const { attempts: attempt, max_attempts: tries } = helpers.job;
    const began = performance.now();
    function end(outcome: Outcome): object {
      const seconds = secondsSince(began);
      measuring.meter?.job({ operation, outcome }, seconds);
      return { operation, jobId, attempt, outcome, ms: Math.round(seconds * 1000) };
    }

    return withTrace({ requestId }, async () => {
      try {
        log.info(end(await task(payload, helpers)), 'job');
      } catch (err) {
        log[attempt < tries ? 'warn' : 'error']({ ...end('failed'), tries, err }, 'job');
        // The queue keeps the message, and the system page shows it.
        throw new Error(describeError(err));
      }
    });
  };
}
