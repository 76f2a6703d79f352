import { type Cell, figure } from '@/lib/platform/files/cells';
import { csvFile } from '@/lib/platform/files/csv';
import { fileDownload } from '@/lib/platform/files/download';
import { readerOf, type Translator } from '@/lib/platform/i18n/messages';
import { toDecimal } from '@/lib/platform/money/amounts';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { isOpenToReader, type Report, registeredReports } from './define-report';
import { labelOf, readReport } from './read-report';
import { type ColumnView, namedReport, type ReportView, type RowView, reportLabel, reportView } from './report-view';

const MOST_EXPORTED = 100_000;

const access = { panel: 'reports', right: 'read' } as const;

function findReport(context: StoreContext, code: string): Report {
  const report = found(registeredReports().find((known) => known.code === code));
  if (!isOpenToReader(context, report)) throw new Problem('forbidden');
  return report;
}

export const listReports = defineOperation({
  name: 'listReports',
  summary: 'List the reports that the caller may read',
  route: 'GET /admin/reports',
  access,
  input: pagingInput,
  output: pageOf(reportLabel),
  async run(context, paging) {
    const open = registeredReports().filter((report) => isOpenToReader(context, report));
    return sliceToPage(
      open.map((report) => labelOf(report, readerOf(context))),
      paging,
    );
  },
});

export const runReport = defineOperation({
  name: 'runReport',
  summary: "Read a report's totals, its chart and a page of its rows, in the store's own currency and time zone",
  route: 'GET /admin/reports/{code}',
  access,
  input: namedReport.extend(pagingInput.shape),
  output: reportView,
  run: (context, { code, ...input }) => readReport(context, findReport(context, code), input),
});

/** It has no row of totals, which a spreadsheet would add in a second time. */
function toSheet({ timing, currency, period, columns, figure: charted, items }: ReportView, t: Translator): Cell[][] {
  const units: Partial<Record<ColumnView['type'], string>> = { money: currency, percent: '%' };
  const headingOf = ({ label, type }: ColumnView): string => (units[type] ? `${label} (${units[type]})` : label);
  const cellOf = ({ type }: ColumnView, value: RowView['values'][string] = null): Cell =>
    type === 'money' && typeof value === 'number' ? figure(toDecimal(value, currency)) : value;
  const headings = [
    ...(timing === 'series' ? [t('admin.reports.from'), t('admin.reports.to')] : []),
    ...columns.map(headingOf),
    ...(period?.before ? [t('admin.reports.previously', { figure: headingOf(charted) })] : []),
  ];
  const rows = items.map(({ days, values, previous }) => [
    ...(days ? [days.from, days.to] : []),
    ...columns.map((column) => cellOf(column, values[column.key])),
    ...(period?.before ? [cellOf(charted, previous)] : []),
  ]);
  return [headings, ...rows];
}

export const exportReport = defineOperation({
  name: 'exportReport',
  summary: "Download all of a report's rows as CSV",
  route: 'GET /admin/reports/{code}/csv',
  access,
  input: namedReport,
  output: fileDownload,
  async run(context, { code, ...input }) {
    const { store, now } = context;
    const report = await readReport(context, findReport(context, code), { ...input, limit: MOST_EXPORTED });
    if (report.total > MOST_EXPORTED) throw invalidField('from', 'tooManyReportRows', { maximum: MOST_EXPORTED });
    const dates = report.period ? [report.period.from, report.period.to] : [dayAt(now, store.timeZone)];
    return csvFile([store.slug, code, ...dates].join('-'), toSheet(report, readerOf(context).t));
  },
});
