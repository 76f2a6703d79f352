import { destination, type Logger, pino } from 'pino';
import { logLevels } from './config/environment';
import { processWide } from './process-wide';
import { safeError, safeText } from './telemetry/safe-errors';
import { asTextLine } from './telemetry/text-line';
import { currentTrace } from './telemetry/trace';

/** The name of a process that serves. A command has none, and keeps its standard output for its answer. */
const writer = processWide<{ name?: string }>('logWriter', () => ({}));

export function logAs(name: string): void {
  writer.name = name;
}

function createLog(): Logger {
  // Not from `environment()`, which would refuse a wrong setting before the command can put that into words.
  const { GALLERIA_LOG_LEVEL, GALLERIA_LOG_FORMAT } = process.env;
  const isTerminal = process.stdout.isTTY;
  const isText = GALLERIA_LOG_FORMAT ? GALLERIA_LOG_FORMAT === 'text' : isTerminal;
  const [output, errors] = [destination(1), destination(2)];
  return pino(
    {
      level: logLevels.find((level) => level === GALLERIA_LOG_LEVEL) ?? (isTerminal ? 'warn' : 'info'),
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: (error: unknown) => safeError(error), msg: (text: unknown) => safeText(String(text)) },
      mixin() {
        const { requestId, store } = currentTrace() ?? {};
        return { process: writer.name, requestId, store };
      },
    },
    { write: (line) => void (writer.name ? output : errors).write(isText ? asTextLine(line) : line) },
  );
}

export const log: Logger = processWide('log', createLog);
