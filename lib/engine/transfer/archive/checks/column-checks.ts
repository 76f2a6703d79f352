import { z } from 'zod';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { PICTURE_COLUMN } from '@/lib/engine/transfer/archive/media';
import { type Field, isStructured, type Section } from '@/lib/engine/transfer/archive/sections';
import { imageKey } from '@/lib/platform/files/images';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { country, currency, email, id, slug } from '@/lib/platform/operations/fields';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { fieldChecks } from './field-checks';
import { localized, orBlank, webAddress } from './fields';
import { orderChecks } from './order-checks';
import { storeChecks } from './store-checks';

const wholeNumber = (most: number): z.ZodType =>
  z
    .string()
    .regex(/^-?\d{1,16}$/, 'wholeNumber')
    .transform(Number)
    .pipe(z.int().min(-most).max(most));

const notYearZero = (text: string): boolean => !text.startsWith('0000');

/** From a cell's text to a value that PostgreSQL takes for the type. */
const readers: Record<string, z.ZodType> = {
  uuid: id,
  boolean: z.enum(['true', 'false']).transform((text) => text === 'true'),
  integer: wholeNumber(2 ** 31 - 1),
  bigint: wholeNumber(Number.MAX_SAFE_INTEGER),
  numeric: z.string().regex(/^-?\d{1,20}(\.\d{1,20})?$/),
  date: z.iso.date().refine(notYearZero),
  'timestamp with time zone': z.iso.datetime({ offset: true }).refine(notYearZero),
};

const json = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue({ code: 'custom', message: 'invalid' });
    return z.NEVER;
  }
});

/** Text columns of the same name hold the same in every table, so a new one is checked without a word here. */
const byName: [RegExp, z.ZodType][] = [
  [/^slug$/, slug],
  [/(^|_)email$/, email],
  [/^language$/, languageCode],
  [/(^|_)currency$/, currency],
  [/^country$/, country],
  [/(^|_)(url|website)$/, orBlank(webAddress)],
  [PICTURE_COLUMN, imageKey],
  // Never a key in storage, only the name of a file in the archive.
  [/^content_key$/, z.string().regex(/^[0-9a-f]{32}$/)],
];

const richText = z.record(languageCode, z.string().transform(cleanRichText));
const translated = textKinds.flatMap(({ fields }) => Object.values(fields));
const byTable: Record<string, Record<string, z.ZodType>> = { ...storeChecks, ...orderChecks, ...fieldChecks };

/** What the value must be, beyond its type. Undefined where nothing is known of it. */
export function checkOf({ name: table }: Section, { name, column, type }: Field): z.ZodType | undefined {
  const own = byTable[table]?.[name];
  if (own) return own;
  const text = translated.find((field) => field.column === column && !field.within);
  if (text) return text.format === 'html' ? richText : localized;
  if (column.enumValues?.length) return z.enum(column.enumValues);
  if (type.endsWith('[]')) return z.array(readers[type.slice(0, -2)] ?? z.string());
  return type === 'text' ? byName.find(([pattern]) => pattern.test(name))?.[1] : undefined;
}

/** Reads a cell, and checks it. */
export function cellSchema(section: Section, field: Field): z.ZodType {
  const reader = isStructured(field) ? json : (readers[field.type] ?? z.string());
  const check = checkOf(section, field);
  const schema = check ? reader.pipe(check) : reader;
  return field.column.notNull && !section.rule.exportsAs?.[field.name] ? schema : schema.nullable();
}
