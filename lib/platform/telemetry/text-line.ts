import type { SafeError } from './safe-errors';

interface Entry extends Record<string, unknown> {
  time: string;
  level: string;
  msg?: string;
  err?: SafeError;
}

/** Users' text must not be able to steer the operator's terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

const shown = (value: unknown): string =>
  typeof value === 'string' && /^\S+$/.test(value) ? value : JSON.stringify(value);

function linesOf({ type, message, stack, cause }: SafeError): string[] {
  return [
    `  ${type}: ${message.replaceAll('\n', '\n  ')}`,
    ...(stack ? [stack] : []),
    ...(cause ? linesOf(cause) : []),
  ];
}

/** A line of the JSON log, for a person. */
export function asTextLine(json: string): string {
  const { time, level, msg = '', err, process: _, ...facts }: Entry = JSON.parse(json);
  const pairs = Object.entries(facts).map(([name, value]) => `${name}=${shown(value)}`);
  const head = [time.slice(11, 19), level.toUpperCase().padEnd(5), msg.replaceAll('\n', '\n  '), ...pairs].join(' ');
  return `${printable([head, ...(err ? linesOf(err) : [])].join('\n'))}\n`;
}
