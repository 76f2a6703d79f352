import type { Words } from '@/lib/platform/i18n/words';
import { Problem } from '@/lib/platform/operations/problem';

/** An expected failure in the configuration's own words, which a form shows beside `field` if that is given. */
export const refusal = (words: Words, field?: string): Problem => new Problem('refused', { words, field });
