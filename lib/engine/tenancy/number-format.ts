import { requiredText } from '@/lib/platform/operations/fields';
import { dayAt } from '@/lib/platform/time/wall-clock';

const PLACEHOLDER = /\{(number(?::[1-9])?|year|month|day)\}/g;

/** Such as `INV-{year}-{number:5}`, where the 5 pads the counter with zeros. */
export const numberFormat = requiredText(30).refine(
  (format) =>
    format.split('{number').length === 2 && /^[\p{L}\p{N}][\p{L}\p{N}_./-]*$/u.test(format.replace(PLACEHOLDER, '0')),
  'numberFormat',
);

export function formatNumber(format: string, counted: number, now: Date, timeZone: string): string {
  return format.replace(PLACEHOLDER, (_, placeholder: string) => {
    if (placeholder.startsWith('number')) return String(counted).padStart(Number(placeholder.slice(7)), '0');
    const [year = '', month = '', day = ''] = dayAt(now, timeZone).split('-');
    return placeholder === 'year' ? year : placeholder === 'month' ? month : day;
  });
}

/** Gives the counter in a number that has this format or is all digits, and 0 for any other. */
export function counterReader(format: string): (number: string) => number {
  const parts = format.replaceAll('.', '\\.').replace(PLACEHOLDER, (_, placeholder: string) => {
    if (placeholder.startsWith('number')) return '(\\d+)';
    return placeholder === 'year' ? '\\d{4}' : '\\d\\d';
  });
  const pattern = new RegExp(`^${parts}$`);
  return (number) => Number(pattern.exec(number)?.[1] ?? /^\d+$/.exec(number)?.[0] ?? 0);
}
