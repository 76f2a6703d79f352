import { databaseErrorCode } from '@/lib/platform/db/errors';
import { log } from '@/lib/platform/log';
import { isProblem, Problem } from '@/lib/platform/operations/problem';

// The driver's and the network's codes for a lost connection, and PostgreSQL's for shutting down or starting up.
const DATABASE_AWAY = /^(ECONNREFUSED|ECONNRESET|CONNECT_TIMEOUT|CONNECTION_\w+|57P0[123])$/;

/** What a caller is told. The cause of a fault goes to the log and never to them. */
export function toProblem(error: unknown): Problem {
  if (isProblem(error)) return error;
  log.error({ err: error }, 'A request failed');
  return new Problem(DATABASE_AWAY.test(databaseErrorCode(error) ?? '') ? 'unavailable' : 'internal_error');
}
