// Reaching the localized texts inside a column's JSON, in memory and in SQL.

import { type SQL, sql } from 'drizzle-orm';
import { contains } from '@/lib/platform/db/columns';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { TextField } from './text-kind';

/** The objects themselves, so that changing one changes `value`. */
export function textsWithin(value: unknown, [step, ...deeper]: string[] = []): Localized[] {
  if (typeof value !== 'object' || value === null) return [];
  if (step === undefined) return [value as Localized];
  const children = step === '*' ? Object.values(value) : [Reflect.get(value, step)];
  return children.flatMap((child) => textsWithin(child, deeper));
}

const member = (name: string): string => `.${JSON.stringify(name)}`;
const pathOf = ({ within = [] }: TextField): string =>
  `$${within.map((step) => (step === '*' ? '[*]' : member(step))).join('')}`;

export const hasText = (field: TextField): SQL =>
  sql`jsonb_path_exists(${field.column}, ${`${pathOf(field)}.* ? (@ != "")`}::text::jsonpath)`;

export function lacksTranslation(field: TextField, own: string, language: string): SQL {
  const hasOriginal = `exists(@.* ? (@ != "")) && !exists(@${member(own)} ? (@ == ""))`;
  const path = `${pathOf(field)} ? (!exists(@${member(language)} ? (@ != "")) && ${hasOriginal})`;
  return sql`jsonb_path_exists(${field.column}, ${path}::text::jsonpath)`;
}

/** In any language. */
export function mentions(field: TextField, sought: string): SQL {
  return sql`exists (
    select from jsonb_path_query(${field.column}, ${`${pathOf(field)}.*`}::text::jsonpath) as written
    where ${contains(sql`written #>> '{}'`, sought)})`;
}
