import { z } from 'zod';
import { slug } from '@/lib/platform/operations/fields';
import { columnTypes, timings } from './define-report';
import { days, intervals, periodInput, presets } from './periods';

const columnKey = z.string().max(100);

export const reportChoices = periodInput.extend({
  view: columnKey.optional().describe("One of the report's `views`"),
  figure: columnKey.optional().describe('The one of its `figures` that is charted, and compared row by row'),
  sort: columnKey.optional().describe("A column's key, or `date` in a series"),
  direction: z.enum(['asc', 'desc']).optional(),
});
export type ReportChoices = z.output<typeof reportChoices>;

export const namedReport = reportChoices.extend({ code: slug });

const reportColumn = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(columnTypes),
  isCost: z.boolean().describe('A rise is bad news'),
  isSecondary: z.boolean(),
  total: z.number().nullable().describe('Of all rows, not only this page'),
  previous: z.number().nullable().describe('The total of the period before'),
});
export type ColumnView = z.output<typeof reportColumn>;

const reportRow = z.object({
  key: z.string(),
  days: days.nullable().describe('In a series'),
  values: z.record(z.string(), z.union([z.string(), z.number(), z.null()])),
  previous: z.number().nullable().describe('The charted figure in the period before'),
  previousDays: days.nullable(),
  href: z.string().nullable().describe('A page of the admin'),
});
export type RowView = z.output<typeof reportRow>;

export const reportLabel = z.object({
  code: z.string(),
  title: z.string(),
  summary: z.string(),
  note: z.string().describe('What counts'),
  timing: z.enum(timings),
  views: z.array(z.object({ key: z.string(), label: z.string() })),
});
export type ReportLabel = z.output<typeof reportLabel>;

export const reportView = reportLabel.extend({
  currency: z.string(),
  period: days
    .extend({ preset: z.enum(presets).nullable(), interval: z.enum(intervals), before: days.nullable() })
    .nullable(),
  view: z.string().nullable(),
  figures: z.array(reportColumn),
  figure: reportColumn,
  chart: z.array(reportRow).describe('Every row of a series; of any other report, the highest by the charted figure'),
  columns: z.array(reportColumn),
  sort: z.string(),
  direction: z.enum(['asc', 'desc']),
  items: z.array(reportRow),
  total: z.int(),
  nextCursor: z.string().nullable(),
});
export type ReportView = z.output<typeof reportView>;
