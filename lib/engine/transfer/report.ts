import { z } from 'zod';
import { id } from '@/lib/platform/operations/fields';

/** In the order in which they choose among a spreadsheet's columns. */
export const spreadsheetFields = [
  'name',
  'sku',
  'price',
  'listPrice',
  'stock',
  'description',
  'manufacturer',
  'category',
  'barcode',
  'model',
  'weight',
  'image',
  'slug',
  'published',
  'hidden',
] as const;
export type SpreadsheetField = (typeof spreadsheetFields)[number];

const finding = z.object({ row: z.int().describe('As a spreadsheet numbers it'), message: z.string() });
const counts = z.object({ products: z.int(), variants: z.int() });

export const importSummary = z.object({
  format: z.string().nullable().describe('Null when the file was not recognised'),
  dryRun: z.boolean(),
  products: z.int().describe('Created and updated together; 0 when there are errors'),
  variants: z.int(),
  created: counts,
  updated: counts,
  warningCount: z.int(),
  errorCount: z.int(),
});

export const importReport = importSummary.extend({
  upload: id.describe('Names the stored file'),
  warnings: z.array(finding).describe('The first of `warningCount`, by row'),
  errors: z.array(finding).describe('The first of `errorCount`, by row'),
  columns: z
    .array(z.object({ column: z.string(), field: z.enum(spreadsheetFields) }))
    .default([])
    .describe("What each of a plain spreadsheet's columns was taken for"),
  unusedColumns: z.array(z.string()).describe('Those that held data'),
  imageAddresses: z.int().describe('Kept, and not downloaded'),
});

export type Finding = z.output<typeof finding>;
export type ImportReport = z.output<typeof importReport>;
