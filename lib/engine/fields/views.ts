import { z } from 'zod';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { day } from '@/lib/platform/operations/fields';
import { type CustomField, fieldAudiences, fieldTypes } from '@/lib/platform/operations/store-fields';
import { plainDecimal } from '@/lib/platform/text/decimals';
import { type CustomValue, type CustomValues, fieldLimits } from './values';

const length = z.int().min(1).max(fieldLimits.longText).optional();
const bound = z
  .string()
  .refine((text) => plainDecimal(text) !== undefined, 'fieldDecimal')
  .optional();

export const limitsView = z.object({
  minLength: length.describe('Of a text'),
  maxLength: length,
  min: bound.describe('Of a number, as a decimal'),
  max: bound,
  earliest: day.optional().describe('Of a date'),
  latest: day.optional(),
});

export const fieldView = z.object({
  code: z.string().describe('Its name in `customFields`'),
  type: z.enum(fieldTypes),
  label: z.string(),
  hint: z.string(),
  isRequired: z.boolean(),
  audience: z.enum(fieldAudiences).describe('`staff` alone; `shown` to shoppers; or `asked` of shoppers too'),
  limits: limitsView,
  choices: z.array(z.object({ code: z.string(), label: z.string() })),
});

export type FieldView = z.output<typeof fieldView>;

export function toFieldView(field: CustomField, language: string): FieldView {
  const { code, type, isRequired, audience, limits } = field;
  return {
    ...{ code, type, isRequired, audience, limits },
    label: inLanguage(field.label, language),
    hint: inLanguage(field.hint, language),
    choices: field.choices.map(({ code, label }) => ({ code, label: inLanguage(label, language) })),
  };
}

export const fieldText = z.object({ code: z.string(), label: z.string(), text: z.string() });
export type FieldText = z.output<typeof fieldText>;

/** As a person reads it. */
export function inWords(
  { type, choices }: Pick<FieldView, 'type' | 'choices'>,
  value: CustomValue,
  language: string,
): string {
  if (typeof value === 'boolean') return translatorFor(language)(value ? 'customFields.yes' : 'customFields.no');
  if (type === 'date') return new Date(value).toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' });
  if (type === 'decimal') return toTyped(String(value), language);
  return choices.find(({ code }) => code === value)?.label ?? String(value);
}

/** The fields that have a value, for a page that shows a record. */
export function fieldTexts(fields: FieldView[], values: CustomValues = {}, language: string): FieldText[] {
  return fields.flatMap((field) => {
    const value = values[field.code];
    return value === undefined ? [] : { code: field.code, label: field.label, text: inWords(field, value, language) };
  });
}

export const asLines = (texts: FieldText[]): string[] => texts.map(({ label, text }) => `${label}: ${text}`);
