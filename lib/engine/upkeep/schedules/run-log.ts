import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';
import { say } from '@/lib/platform/i18n/words';
import { instant } from '@/lib/platform/operations/fields';
import { type LogLine, logLevels } from '@/lib/platform/schedules/schema';

export const MOST_LINES = 200;
const LONGEST_TEXT = 1000;

export const INTERRUPTED: MessageKey = 'jobLog.interrupted';

export type NewLine = Omit<LogLine, 'at'>;

const storable = (_key: string, value: unknown): unknown =>
  typeof value === 'string' ? value.slice(0, LONGEST_TEXT).replaceAll('\0', '').toWellFormed() : value;

/** A run's `log` with one more line. */
export const appended = (line: NewLine): SQL =>
  sql`log || ${JSON.stringify([{ ...line, at: new Date() }], storable)}::jsonb`;

export const logLineView = z.object({
  at: instant,
  level: z.enum(logLevels),
  text: z.string(),
  cause: z.string().nullable().describe("An error's own words, for a super user"),
});

export function lineInWords(line: LogLine, t: Translator, showsCause: boolean): z.output<typeof logLineView> {
  const { at, level, message, values = {}, cause = null } = line;
  const key = message as MessageKey;
  const isKey = typeof message === 'string' && t.has(key) && typeof t.raw(key) === 'string';
  const text = isKey
    ? t(key, values)
    : say(message, t).replace(/\{(\w+)\}/g, (whole, name: string) =>
        Object.hasOwn(values, name) ? String(values[name]) : whole,
      );
  return { at, level, text, cause: showsCause ? cause : null };
}
