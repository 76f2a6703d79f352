import { isDatabaseAway } from '@/lib/platform/db/errors';
import { log } from '@/lib/platform/log';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { noteIfOutage } from '@/lib/platform/telemetry/trace';

/** What a caller is told. The cause of a fault goes to the log and never to them. */
export function toProblem(error: unknown): Problem {
  if (isProblem(error)) return error;
  noteIfOutage(error);
  log.error({ err: error }, 'A request failed');
  return new Problem(isDatabaseAway(error) ? 'unavailable' : 'internal_error');
}
