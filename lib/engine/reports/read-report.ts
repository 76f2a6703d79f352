import { readerOf, type Wording } from '@/lib/platform/i18n/messages';
import { isAllowed } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { offsetOf, type Paging, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { inWords, type Report } from './define-report';
import { type Period, periodOf, stepsBefore, stepsOf } from './periods';
import { type Answer, BY_DATE, type ComparedRow, type Order, type Question, queryReport } from './query-report';
import type { ColumnView, ReportChoices, ReportLabel, ReportView, RowView } from './report-view';

export function labelOf({ code, title, summary, note, timing, views = {} }: Report, reader: Wording): ReportLabel {
  return {
    ...{ code, timing },
    title: inWords(title, reader),
    summary: inWords(summary, reader),
    note: inWords(note, reader),
    views: Object.entries(views).map(([key, label]) => ({ key, label: inWords(label, reader) })),
  };
}

const shownKeys = ({ columns }: Report): string[] =>
  Object.keys(columns).filter((key) => columns[key]?.rank !== 'hidden');

function oneOf(field: string, given: string | undefined, choices: string[]): string | undefined {
  if (given === undefined || choices.includes(given)) return given;
  throw choices.length > 0
    ? invalidField(field, 'oneOf', { choices: choices.join(', ') })
    : invalidField(field, 'unknownField');
}

function questionOf(report: Report, period: Period, input: ReportChoices & Paging): Question {
  const isSeries = report.timing === 'series';
  const views = Object.keys(report.views ?? {});
  const figure = oneOf('figure', input.figure, report.figures) ?? report.figures[0];
  const sort = oneOf('sort', input.sort, [...(isSeries ? [BY_DATE] : []), ...shownKeys(report)]);
  const chartOrder: Order = isSeries ? [BY_DATE, 'asc'] : [figure, 'desc'];
  const [usual, direction] = report.sort ?? chartOrder;
  const compares = input.compare && report.timing !== 'now';
  return {
    ...{ figure, chartOrder, limit: input.limit, offset: offsetOf(input) },
    span: { ...period, steps: isSeries ? stepsOf(period) : [] },
    before: compares ? { ...period.before, steps: isSeries ? stepsBefore(period) : [] } : undefined,
    view: oneOf('view', input.view, views) ?? views[0],
    order: [sort ?? usual, input.direction ?? (sort ? 'desc' : direction)],
  };
}

function toColumnView(report: Report, key: string, { before }: Question, answer: Answer, reader: Wording): ColumnView {
  const { label, type, hasNoTotal, isCost = false, rank } = found(report.columns[key]);
  return {
    ...{ key, type, isCost, label: inWords(label, reader), isSecondary: rank === 'secondary' },
    total: hasNoTotal ? null : (answer.totals[key] ?? null),
    previous: hasNoTotal || !before ? null : (answer.before[key] ?? null),
  };
}

function rowViewer(
  context: StoreContext,
  report: Report,
  { span, before, figure }: Question,
): (row: ComparedRow) => RowView {
  const reader = readerOf(context);
  const { link, timing } = report;
  const leadsOn = link && isAllowed(context.actor, link.opens, context.store);
  const columns = Object.entries(report.columns);
  // What has no row in the period before had no sales then. A step that it lacks had no days.
  const absent = before && timing === 'period' && !report.columns[figure]?.ratio ? 0 : null;
  return (row) => {
    const days = span.steps[Number(row.key) - 1] ?? null;
    const values = columns.map(([key, { say }]) => [key, say ? say(row, reader) : (row[key] ?? null)]);
    return {
      key: days?.from ?? String(row.key),
      days,
      values: Object.fromEntries(values),
      previous: row.previous ?? absent,
      previousDays: before?.steps[Number(row.key) - 1] ?? null,
      href: leadsOn ? link.href({ ...row, ...days }) : null,
    };
  };
}

/** Whether the reader may see this report is for the caller to ask. */
export async function readReport(
  context: StoreContext,
  report: Report,
  input: ReportChoices & Paging,
): Promise<ReportView> {
  const { store, now } = context;
  const reader = readerOf(context);
  const period = periodOf(input, dayAt(now, store.timeZone));
  const question = questionOf(report, period, input);
  const answer = await queryReport(context, report, question);

  const { from, to, preset, interval } = period;
  const toColumn = (key: string): ColumnView => toColumnView(report, key, question, answer, reader);
  const toRow = rowViewer(context, report, question);
  return {
    ...labelOf(report, reader),
    currency: store.currency,
    period:
      report.timing === 'now' ? null : { from, to, preset, interval, before: question.before ? period.before : null },
    view: question.view ?? null,
    figures: report.figures.map(toColumn),
    figure: toColumn(question.figure),
    chart: answer.chart.map(toRow),
    columns: shownKeys(report).map(toColumn),
    sort: question.order[0],
    direction: question.order[1],
    ...toPage(answer.page.map(toRow), answer.count, input),
  };
}
