import { z } from 'zod';
import { audience } from '@/lib/platform/jobs/audience';
import { id } from '@/lib/platform/operations/fields';
import { answers, importOptions } from './options';

const finding = z.object({ row: z.int().describe('As a spreadsheet numbers it'), message: z.string() });
const counts = z.object({ products: z.int(), variants: z.int() });

export const outcomes = ['created', 'changed', 'unchanged', 'skipped'] as const;
const count = z.object({ kind: z.string(), created: z.int(), changed: z.int(), unchanged: z.int(), skipped: z.int() });

const sample = z.object({
  kind: z.string(),
  outcome: z.enum(['created', 'changed']),
  row: z.int(),
  label: z.string(),
  changes: z.array(z.object({ field: z.string(), from: z.string().optional(), to: z.string() })),
});

export const importSummary = z.object({
  format: z.string().nullable().describe('Null when the file was not recognised'),
  dryRun: z.boolean(),
  products: z.int().describe('Created and updated together; 0 when errors undo the import'),
  variants: z.int(),
  created: counts,
  updated: counts,
  counts: z.array(count).describe('By kind of data; none when errors undo the import'),
  warningCount: z.int(),
  errorCount: z.int(),
});

export const importReport = importSummary.extend({
  upload: id.describe('Names the stored file'),
  audience: audience.optional(),
  warnings: z.array(finding).describe('The first of `warningCount`, by row'),
  errors: z.array(finding).describe('The first of `errorCount`, by row'),
  findingsFile: id.nullable().describe('Set where there are more findings than are listed here'),
  options: importOptions.omit({ dryRun: true }),
  questions: z.array(answers.keyof()).describe('The options that would settle what the file leaves open'),
  maySkipRows: z.boolean().describe('Whether it has errors, and all of them in rows that can be left out'),
  choosableFields: z.array(z.string()).describe('What the option `columns` can choose from'),
  offeredKinds: z.array(z.string()).describe('What the option `kinds` can choose from'),
  samples: z.array(sample).describe('The first few that are created, and changed, of each kind'),
  columns: z
    .array(z.object({ column: z.string(), field: z.string().nullable(), examples: z.array(z.string()) }))
    .describe('What each column was taken for'),
  unusedColumns: z.array(z.string()).describe('Those that held data'),
  imageAddresses: z.int().describe('Pictures that are fetched or unzipped afterwards'),
});

export type Outcome = (typeof outcomes)[number];
export type Sample = z.output<typeof sample>;
export type Finding = z.output<typeof finding>;
export type ImportReport = z.output<typeof importReport>;
