import type { SQL, SQLWrapper } from 'drizzle-orm';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { MessageKey, Wording } from '@/lib/platform/i18n/messages';
import { type Guarded, isAllowed } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { Days } from './periods';

export const columnTypes = ['text', 'count', 'money', 'percent'] as const;
export const timings = ['series', 'period', 'now'] as const;

/** A key of the messages, or the text itself by language, so that a report can do without a message file. */
export type Label = MessageKey | Localized;

/** All that a report's query selects. */
export type RawRow = { key: string | number } & Record<string, unknown>;

export interface ReportColumn<Key extends string = string> {
  label: Label;
  /** Money is in minor units of the store's own currency. */
  type: (typeof columnTypes)[number];
  /** One column divided by another, in each row and in the totals. The query does not select it. */
  ratio?: [Key, Key];
  /** For a figure whose sum would mean nothing. */
  hasNoTotal?: true;
  /** A rise is bad news. */
  isCost?: true;
  /** `secondary` is left out on a phone, and `hidden` is no column of the table or the file. */
  rank?: 'secondary' | 'hidden';
  /** For text that SQL cannot put into the reader's words. */
  say?(row: RawRow, reader: Wording): string;
}

/** What a report's query is told. It is asked once for the period, and once for the period before. */
export interface ReportQuery extends Days {
  /** Whether an instant falls on the period's days, in the store's time zone. */
  during(instant: SQLWrapper): SQL;
  /** The `key` of a series: the number of the day, week or month that an instant falls in. */
  stepOf(instant: SQLWrapper): SQL;
  /** The key of the one that was chosen among the report's `views`. */
  view?: string;
}

export interface Report<Key extends string = string> {
  /** Its address under `/admin/reports`. */
  code: string;
  title: Label;
  summary: Label;
  /** What counts, in a line. */
  note: Label;
  /** A `series` has a row for each day, week or month. `now` has no period. */
  timing: (typeof timings)[number];
  /** Operations that its reader must be allowed as well, since it shows what they do. */
  needs?: Guarded[];
  /** Other ways to count. The first is the usual one. */
  views?: Record<string, Label>;
  /** Outside a series, the first one names the row. */
  columns: Record<Key, ReportColumn<NoInfer<Key>>>;
  /** The totals that are shown large. The reader picks one to chart and compare; at first, the first. */
  figures: [NoInfer<Key>, ...NoInfer<Key>[]];
  /** Unless given: a series by date, and any other by the charted figure, the highest first. */
  sort?: [NoInfer<Key>, 'asc' | 'desc'];
  /** Where a row leads, for a reader who may run the operation. A series' rows have their days. */
  link?: { opens: Guarded; href(row: RawRow & Partial<Days>): string | null };
  /** Text that is costly to look up, and so is for the rows that are shown alone. Each is over one row, as `found`. */
  details?(context: StoreContext): Record<string, SQL>;
  /** A select of a unique `key` and the columns. Totals, comparison, order and pages are added to it. */
  rows(query: ReportQuery, context: StoreContext): SQL | Promise<SQL>;
}

export const defineReport = <Key extends string>(report: Report<Key>): Report => report;

let registered: Report[] = [];

export function registerReports(reports: Report[] = []): void {
  registered = reports;
}

export const registeredReports = (): Report[] => registered;

export const isOpenToReader = ({ actor, store }: StoreContext, { needs = [] }: Report): boolean =>
  needs.every((operation) => isAllowed(actor, operation, store));

export const inWords = (label: Label, { t, language }: Wording): string =>
  typeof label === 'string' ? t(label) : inLanguage(label, language);
