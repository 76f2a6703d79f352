import { type Query, withQuery } from '@/components/storefront/addresses';

const ofPeriod = ['period', 'from', 'to', 'compare'] as const;
const names = [...ofPeriod, 'interval', 'view', 'figure', 'sort', 'direction', 'page'] as const;

/** Named alike in the address and in the operations' input. */
export type Choices = Partial<Record<(typeof names)[number], string>>;

function picked(query: Query, wanted: readonly string[]): Choices {
  return Object.fromEntries(wanted.map((name) => [name, [query[name]].flat()[0]]).filter(([, value]) => value));
}

export const choicesIn = (query: Query): Choices => picked(query, names);

/** What goes along from one report to the next. */
export const periodIn = (choices: Choices): Choices => picked(choices, ofPeriod);

/** Any change but that of the page starts at the first page. */
export const withChoices = (path: string, choices: Choices, change: Choices = {}): string =>
  withQuery(path, { ...choices, page: undefined, ...change });

export const REPORTS_PATH = '/admin/reports';

export const reportPath = (code: string): string => `${REPORTS_PATH}/${encodeURIComponent(code)}`;
