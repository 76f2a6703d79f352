import type { z } from 'zod';
import { DEFAULT_LANGUAGE, messagesFor } from '@/lib/platform/i18n/messages';
import type { Words } from '@/lib/platform/i18n/words';
import { type FieldIssue, MOST_ISSUES, Problem, type ValidationKey } from './problem';

const DEEPEST_NESTING = 20;
const OWN_WORDS = 'words:';

/** For a configuration's schemas, as the error of a check: `z.string().min(5, fieldMessage({ en: '…' }))`. */
export const fieldMessage = (words: Words): string => OWN_WORDS + JSON.stringify(words);

/** Parses an input, or throws a problem that names each bad field. `under` prefixes the names. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown, under?: string): z.output<Schema> {
  const prefix = under ? [under] : [];
  const result = schema.safeParse(input, { reportInput: true });
  const issues = result.success
    ? unprintableTexts(result.data, prefix)
    : result.error.issues.map((issue) => ({ field: [...prefix, ...issue.path].join('.'), ...explain(issue) }));
  if (result.success && issues.length === 0) return result.data;
  throw new Problem('invalid_input', { issues: issues.slice(0, MOST_ISSUES) });
}

/** A schema chooses its own wording by giving a key of the `validation` messages as its error. */
function explain(issue: z.core.$ZodIssue): Omit<FieldIssue, 'field'> {
  if (issue.message.startsWith(OWN_WORDS))
    return { key: 'invalid', words: JSON.parse(issue.message.slice(OWN_WORDS.length)) };
  const isBlank = issue.input === undefined || issue.input === null || issue.input === '';
  if (isBlank && issue.code !== 'custom') return { key: 'required' };
  if (Object.hasOwn(messagesFor(DEFAULT_LANGUAGE).validation, issue.message)) {
    return { key: issue.message as ValidationKey };
  }
  switch (issue.code) {
    case 'invalid_type':
      if (issue.expected === 'int' || issue.expected === 'number') return { key: 'wholeNumber' };
      return { key: issue.expected === 'string' ? 'text' : 'invalid' };
    case 'too_small':
      return { key: bound(issue.origin, 'tooShort', 'tooFew', 'atLeast'), values: { minimum: Number(issue.minimum) } };
    case 'too_big':
      return { key: bound(issue.origin, 'tooLong', 'tooMany', 'atMost'), values: { maximum: Number(issue.maximum) } };
    case 'invalid_value':
      return { key: 'oneOf', values: { choices: issue.values.join(', ') } };
    default:
      return { key: 'invalid' };
  }
}

function bound(origin: string, text: ValidationKey, list: ValidationKey, number: ValidationKey): ValidationKey {
  if (origin === 'string') return text;
  return origin === 'array' ? list : number;
}

/** PostgreSQL can store neither a NUL nor half of a surrogate pair, so no operation accepts one. */
function unprintableTexts(value: unknown, path: string[]): FieldIssue[] {
  if (typeof value === 'string') {
    return value.includes('\0') || !value.isWellFormed() ? [{ field: path.join('.'), key: 'unprintable' }] : [];
  }
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return [];
  if (path.length > DEEPEST_NESTING) return [{ field: path.join('.'), key: 'invalid' }];
  return Object.entries(value).flatMap(([key, child]) => [
    ...unprintableTexts(key, path),
    ...unprintableTexts(child, [...path, key]),
  ]);
}
