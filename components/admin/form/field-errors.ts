import type { FormState } from '@/lib/web/form-state';
import type { FieldDescription } from './description';

const listKinds: FieldDescription['kind'][] = [
  'lines',
  'countries',
  'regions',
  'products',
  'rateTable',
  'zones',
  'choices',
  'rule',
];

export const splitLines = (typed: string): string[] =>
  typed
    .split(/[\n,;]/)
    .map((line) => line.trim())
    .filter(Boolean);

/** A list answers for its items too. */
export function showsError({ name, kind }: FieldDescription, path: string): boolean {
  return path === name || (listKinds.includes(kind) && path.startsWith(`${name}.`));
}

/** The field's own error, or else that of its first item at fault, which a typed list quotes. */
export function errorOf(field: FieldDescription, { errors, values }: FormState): string | undefined {
  if (errors[field.name]) return errors[field.name];
  const [first] = Object.entries(errors)
    .filter(([path]) => showsError(field, path))
    .map(([path, message]) => ({ at: Number.parseInt(path.slice(field.name.length + 1), 10), message }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  if (!first || field.kind !== 'lines') return first?.message;
  return `${splitLines(values[field.name] ?? '')[first.at]}: ${first.message}`;
}
