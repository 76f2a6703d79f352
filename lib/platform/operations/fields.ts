import { z } from 'zod';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { isRegionCode } from '@/lib/platform/i18n/regions';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { currencyCodes } from '@/lib/platform/money/currencies';

export const id = z.guid().toLowerCase();
export const instant = z.iso.datetime();
export const amount = z.int().min(0).max(MAX_AMOUNT, 'amountTooLarge');
/** A decimal in a string, since a JSON number is a float. A number is taken as it prints. */
const decimal = (pattern: RegExp, error: string): z.ZodType<string, string | number> =>
  z
    .union([z.string(), z.number()], error)
    .transform((value) => String(value).trim())
    .pipe(z.string().regex(pattern, error));

export const percentage = decimal(/^\d{1,3}(\.\d{1,4})?$/, 'percentage');

export const percentChange = decimal(/^(\+?\d{1,3}|-\d{1,2})(\.\d{1,4})?$/, 'percentChange');
export const conversionRate = decimal(/^(?=.*[1-9])\d{1,7}(\.\d{1,8})?$/, 'conversionRate');

export const storeLabel = z.object({ slug: z.string(), name: z.string() });

export const requiredText = (most: number): z.ZodString => z.string().trim().min(1).max(most);
export const text = (most: number): z.ZodString => z.string().trim().max(most);

/** Lower-cased and trimmed on the way in, so every comparison can be a plain one. */
export const email = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .regex(/^[^\s@<>,;"]+@[^\s@<>,;".]+(\.[^\s@<>,;".]+)*$/u, 'email');

/** For an address that a store writes to, where `name@gmail` is a slip. Staff may be `admin@localhost`. */
export const publicEmail = email.regex(/@.+\./, 'email');

export const newPassword = z.string().min(8).max(200);
export const givenPassword = z.string().min(1).max(200);

export const credentials = z.object({
  email: z.string().trim().toLowerCase().min(1).max(254),
  password: givenPassword,
});

/** Letters of any script, as in a Shopify handle. */
export const slug = z
  .string()
  .trim()
  .toLowerCase()
  .max(255)
  .regex(/^[\p{L}\p{M}\p{N}_-]+$/u, 'slug');

export const country = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => countryCodes.has(code), 'country');

export const region = z
  .string()
  .trim()
  .toUpperCase()
  .max(10)
  .refine(isRegionCode, 'regionCode')
  .describe('Such as US-FL');

export const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => currencyCodes.includes(code), 'currency');

export const timeZone = z.string().trim().max(64).refine(isTimeZone, 'timeZone');

/** A yes or no that may arrive as text in a query string. */
export const flag = z.union([z.boolean(), z.stringbool()]);

/** The request's body, for an operation that declares `upload`. */
export const uploadedFile = z.custom<Uint8Array>(
  (value) => value instanceof Uint8Array && value.length > 0,
  'required',
);

/** `Intl` also takes offsets and old nicknames such as `CTT`, which PostgreSQL reads otherwise or not at all. */
function isTimeZone(name: string): boolean {
  const isInDatabase = /^(UTC$|(Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific)\/)/;
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return isInDatabase.test(name);
  } catch {
    return false;
  }
}

export const day = z.iso.date().refine((date) => !date.startsWith('0'), 'invalid');

export const dayRange = {
  from: day.optional().describe("The first day, in the store's time zone"),
  to: day.optional().describe('The last day'),
};
