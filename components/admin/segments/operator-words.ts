import type { Condition } from '@/lib/engine/segments/grammar';
import type { MessageKey } from '@/lib/platform/i18n/messages';

/** The years since a date of birth are an age. */
export const isAge = ({ tag, operator }: Condition): boolean => tag === 'birthDate' && operator === 'yearsAgo';

export const operatorLabel = (condition: Condition): MessageKey =>
  `admin.segments.operators.${isAge(condition) ? 'age' : condition.operator}`;

export const yearsLabel = (condition: Condition): MessageKey =>
  `admin.segments.${isAge(condition) ? 'years' : 'yearsAgo'}`;
