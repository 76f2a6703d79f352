import { z } from 'zod';
import { languageCode } from '@/lib/platform/i18n/language-codes';

export const localized = z.record(languageCode, z.string());

export const webAddress = z
  .string()
  .max(2000)
  .regex(/^https?:\/\/\P{Cc}+$/iu, 'webAddress');

export const orBlank = (schema: z.ZodType): z.ZodType => z.union([z.literal(''), schema]);
