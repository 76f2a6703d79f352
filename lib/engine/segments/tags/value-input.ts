import { z } from 'zod';
import { genders, limits, type Operand, type TagType } from '@/lib/engine/segments/grammar';
import { amount, country, slug, text } from '@/lib/platform/operations/fields';

export const day = z.iso.date('calendarDay').refine((date) => !date.startsWith('0'), 'calendarDay');

// The day is UTC's, and a newborn east of it can wait.
export const birthDate = day.refine((date) => date >= '1900' && Date.parse(date) <= Date.now(), 'birthDate');

/** Fifteen digits at most, so that two of them compare as numbers exactly as they do as decimals. */
const decimal = z
  .union([z.string(), z.number()], 'tagDecimal')
  .transform((value) => String(value).trim())
  .pipe(z.string().regex(/^[+-]?\d{1,11}(\.\d{1,4})?$/, 'tagDecimal'));

/** One value of each type, or one item of a list. */
export const itemInputs: Record<Exclude<TagType, 'boolean'>, z.ZodType<Exclude<Operand, unknown[]>>> = {
  text: text(limits.text).min(1),
  integer: z.int(),
  integers: z.int(),
  decimal,
  amount,
  date: day,
  country,
  gender: z.enum(genders),
  products: slug,
  categories: slug,
  manufacturers: slug,
};

export const numberList = z.array(z.int()).max(limits.items);

/** What the API's document shows. The tag's type decides which of them is right. */
export const operand = z.union([z.string(), z.number(), z.array(z.union([z.string(), z.number()]))]);
export const tagValue = z.union([operand, z.boolean()]);
