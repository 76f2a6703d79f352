import { z } from 'zod';
import { say } from '@/lib/platform/i18n/words';
import { requiredText } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';

const message = requiredText(500);
const byLanguage = z.record(z.string(), message).refine((texts) => Object.keys(texts).length > 0);

/** A hook's no, with what to tell whoever asked: one text, or one for each language. */
export const refusal = z.strictObject({ refuse: z.union([message, byLanguage]) });

export function refused({ refuse }: z.output<typeof refusal>, reader: { language: string }): Problem {
  return new Problem('refused', { values: { message: say(refuse, reader) } });
}
