import { type Logger, pino } from 'pino';
import { processWide } from './process-wide';

export const log: Logger = processWide('log', () =>
  pino({
    base: undefined,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    // Drizzle's wrapper quotes the query's parameters, which can be password hashes and addresses.
    serializers: { err: (error: Error) => pino.stdSerializers.err(withoutParameters(error)) },
  }),
);

export function withoutParameters(error: Error): Error {
  return 'params' in error && error.cause instanceof Error ? error.cause : error;
}
