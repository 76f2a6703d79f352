import { type SQL, sql } from 'drizzle-orm';
import { isWithinDays, onlyRow } from '@/lib/platform/db/columns';
import { roundedQuotient } from '@/lib/platform/money/exchange';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { RawRow, Report, ReportColumn } from './define-report';
import type { Days } from './periods';

/** What a series is sorted by, beside its columns. */
export const BY_DATE = 'date';
const MOST_BARS = 8;

export type Order = [column: string, direction: 'asc' | 'desc'];

/** A period, and the steps that a series cuts it into. */
export interface Span extends Days {
  steps: Days[];
}

export interface Question {
  span: Span;
  before?: Span;
  view?: string;
  figure: string;
  order: Order;
  chartOrder: Order;
  limit: number;
  offset: number;
}

export type ComparedRow = RawRow & { previous: number | null };
type Totals = Record<string, number | null>;

export type Answer = { count: number; page: ComparedRow[]; chart: ComparedRow[]; totals: Totals; before: Totals };

const name = sql.identifier;
const listOf = (parts: SQL[]): SQL => sql.join(parts, sql`, `);

const selected = ({ columns }: Report): [string, ReportColumn][] =>
  Object.entries(columns).filter(([, { ratio }]) => !ratio);

/** Adds to a select the columns that are worked out from its others. */
function withRatios({ columns }: Report, select: SQL): SQL {
  const ratios = Object.entries(columns).flatMap(([key, { ratio, type }]) => {
    if (!ratio) return [];
    const [over, under] = [name(ratio[0]), sql`nullif(${name(ratio[1])}, 0)`];
    return sql`${type === 'percent' ? sql`round(100.0 * ${over} / ${under}, 1)` : roundedQuotient(over, under)} as ${name(key)}`;
  });
  return sql`select ${listOf([sql`*`, ...ratios])} from (${select}) as plain`;
}

async function rowsOf(context: StoreContext, report: Report, span: Span, view?: string): Promise<SQL> {
  const { timeZone } = context.store;
  // Each start is converted by itself, so a day on which the clocks change has its true length.
  const starts = sql`array(select day::timestamp at time zone ${timeZone}::text
    from unnest(${sql.param(span.steps.map(({ from }) => from))}::text[]) as day order by 1)`;
  const rows = await report.rows(
    {
      ...{ from: span.from, to: span.to, view },
      during: (instant) => found(isWithinDays(instant, span, timeZone)),
      stepOf: (instant) => sql`width_bucket(${instant}, ${starts})`,
    },
    context,
  );
  if (report.timing !== 'series') return withRatios(report, rows);
  const filled = selected(report).map(([key, { type }]) =>
    type === 'text' ? sql`${name(key)}` : sql`coalesce(${name(key)}, 0) as ${name(key)}`,
  );
  return withRatios(
    report,
    sql`select key, ${listOf(filled)} from generate_series(1, ${span.steps.length}::int) as key left join (${rows}) as steps using (key)`,
  );
}

function totalsOf(report: Report, rows: SQL): SQL {
  const sums = selected(report)
    .filter(([, { type }]) => type !== 'text')
    .map(([key]) => sql`coalesce(sum(${name(key)}), 0) as ${name(key)}`);
  return sql`(select to_json(totals.*) from (${withRatios(report, sql`select ${listOf(sums)} from ${rows}`)}) as totals)`;
}

function orderBy({ columns }: Report, [key, direction]: Order, details: Record<string, SQL>): SQL {
  const column = columns[key];
  const value = column?.type === 'text' ? sql`lower(${details[key] ?? name(key)})` : name(column ? key : 'key');
  return sql`order by ${value} ${direction === 'asc' ? sql`asc` : sql`desc`} nulls last, key`;
}

/** One statement, and so one snapshot: the rows, the chart and the totals agree even while orders come in. */
export async function queryReport(context: StoreContext, report: Report, question: Question): Promise<Answer> {
  const { span, before, view, figure, order, chartOrder, limit, offset } = question;
  const earlier = before ? await rowsOf(context, report, before, view) : sql`select * from present where false`;
  // A join would rest on a guess at how many rows a report has, and a wrong one makes it quadratic.
  const previous = sql`(select jsonb_object_agg(key, ${name(figure)}) from earlier) -> key::text`;
  const details = report.details?.(context) ?? {};
  const added = listOf([
    sql`found.*`,
    sql`${previous} as previous`,
    ...Object.entries(details).map(([key, value]) => sql`${value} as ${name(key)}`),
  ]);
  const someRows = (choice: SQL): SQL => sql`array_to_json(array(
    select to_json(chosen.*) from (select ${added} from (select * from present as found ${choice}) as found) as chosen))`;
  const bars = report.timing === 'series' ? span.steps.length : MOST_BARS;
  return onlyRow(
    await context.db.execute<Answer>(sql`
      with present as materialized (${await rowsOf(context, report, span, view)}), earlier as materialized (${earlier})
      select (select count(*)::int from present) as count,
        ${someRows(sql`${orderBy(report, order, details)} limit ${limit} offset ${offset}`)} as page,
        ${someRows(sql`${orderBy(report, chartOrder, details)} limit ${bars}`)} as chart,
        ${totalsOf(report, sql`present`)} as totals, ${totalsOf(report, sql`earlier`)} as before`),
  );
}
