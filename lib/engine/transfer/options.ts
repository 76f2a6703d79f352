import { z } from 'zod';
import { conversionRate, flag, text } from '@/lib/platform/operations/fields';

/** An array, or in a query string its items with commas between them. */
const list = z.preprocess(
  (value) => (typeof value === 'string' ? value.split(',') : value),
  z.array(z.string().trim().max(50)).max(1000),
);

export const codePages = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-874',
  'iso-8859-2',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
] as const;

/** What a file may leave open. A report's `questions` name those that need an answer. */
export const answers = z.object({
  decimalMark: z.enum(['point', 'comma']).optional(),
  dateOrder: z.enum(['day-first', 'month-first']).optional(),
  weightUnit: z.enum(['g', 'kg', 'oz', 'lb']).optional(),
  openAttributes: z.enum(['note', 'variants']).optional().describe("For what all of a product's variations leave open"),
  encoding: z.enum(codePages).optional().describe('Of a file that is not Unicode'),
  shop: text(200).optional().describe('Of a dump with several: the one to import, as the report names it'),
  exchangeRate: conversionRate.optional().describe("How much of the store's currency one unit of the file's buys"),
  oldShopAddress: z
    .url({ protocol: /^https?$/ })
    .max(500)
    .optional()
    .describe('Where the pictures that a dump names are fetched from'),
});
export type Question = keyof z.output<typeof answers>;

export const importOptions = answers.extend({
  dryRun: flag.default(false).describe('Report what would happen, and change nothing'),
  skipBadRows: flag.default(false).describe('Import the rest of a file that has errors in some rows'),
  holds: z.enum(['products', 'customers']).optional().describe('Reads the file as a plain spreadsheet of these'),
  columns: list.optional().describe("For a plain spreadsheet: each column's field, in order; blank is not used"),
  kinds: list.optional().describe("Of the report's `offeredKinds`, those to import; all unless given"),
});
export type ImportOptions = z.output<typeof importOptions>;
