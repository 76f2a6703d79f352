import type { Choice } from '@/components/ui/fields';
import type { Direction, ListDescription } from './description';

export const ROWS_PER_PAGE = 50;

export type SearchParams = Record<string, string | string[] | undefined>;

export interface ListQuery {
  q?: string;
  filters: Record<string, string>;
  sort?: [string, Direction];
  page: number;
}

/** Anyone can type an address, so a value that the list does not offer counts as not given. */
export function readQuery(
  list: ListDescription,
  filters: { name: string; choices: Choice[] }[],
  params: SearchParams,
): ListQuery {
  const given = (name: string): string => [params[name]].flat()[0] ?? '';
  const sort = [...list.columns.map((column) => column.sort), list.defaultSort].find(
    (known) => known?.[0] === given('sort'),
  );
  const direction = (['asc', 'desc'] as const).find((known) => known === given('direction'));
  const chosen = filters.filter(({ name, choices }) => choices.some(({ value }) => value && value === given(name)));
  const days = (list.dateFilters ?? []).filter(({ name }) => /^[1-9]\d{3}-\d\d-\d\d$/.test(given(name)));
  return {
    q: given('q').trim() || undefined,
    filters: Object.fromEntries([...chosen, ...days].map(({ name }) => [name, given(name)])),
    sort: sort && [sort[0], direction ?? sort[1]],
    page: /^[1-9]\d{0,5}$/.test(given('page')) ? Number(given('page')) : 1,
  };
}

/** Named alike in the address and in the operation's input. */
export function parametersOf({ q, filters, sort, page }: ListQuery): Record<string, string> {
  return {
    ...(q && { q }),
    ...filters,
    ...(sort && { sort: sort[0], direction: sort[1] }),
    ...(page > 1 && { page: String(page) }),
  };
}

export function listPath(name: string, query: ListQuery): string {
  return [`/admin/${name}`, new URLSearchParams(parametersOf(query)).toString()].filter(Boolean).join('?');
}
