import type { z } from 'zod';
import { pageNumberIn, type Query, queryValue } from '@/components/storefront/addresses';
import { MOST_CHOICES, tagChoice } from '@/lib/engine/search/browsing/list-query';
import { type ShopSort, shopSortNamed } from '@/lib/engine/search/product-sorts';
import { slug } from '@/lib/platform/operations/fields';
import { type FilterName, searchFilters } from '@/lib/web/list-filters';

/** One parameter of the address. A price or a day is as it was typed. */
export type Filter = [name: FilterName, value: string];

/** All that a shopper has asked of a list, and all that its address holds. */
export interface ListChoices {
  q?: string;
  filters: Filter[];
  sort?: ShopSort;
  page: number;
}

const LONGEST_TYPED = 40;

function valuesIn(query: Query, name: FilterName): string[] {
  const given = [query[name] ?? []].flat().filter((value) => value.trim());
  const wellFormed = (schema: z.ZodType<string>): string[] => [
    ...new Set(given.flatMap((value) => schema.safeParse(value).data ?? [])),
  ];
  switch (name) {
    case 'tag':
      return wellFormed(tagChoice).slice(0, MOST_CHOICES);
    case 'manufacturer':
      return wellFormed(slug).slice(0, MOST_CHOICES);
    case 'category':
      return wellFormed(slug).slice(0, 1);
    case 'stock':
      return given.includes('in') ? ['in'] : [];
    default:
      return given.slice(0, 1).map((typed) => shown(typed.trim().slice(0, LONGEST_TYPED)));
  }
}

/** Typed text as a page can hold it. */
export const shown = (text: string): string => text.toWellFormed().replaceAll('\0', '\uFFFD');

/** Whatever no link or form of the store could have sent is left out. */
export function choicesIn(query: Query, names: readonly FilterName[]): ListChoices {
  return {
    filters: names.flatMap((name) => valuesIn(query, name).map((value): Filter => [name, value])),
    sort: shopSortNamed(queryValue(query, 'sort')),
    page: pageNumberIn(query),
  };
}

export function searchChoicesIn(query: Query): ListChoices {
  return { ...choicesIn(query, searchFilters), q: queryValue(query, 'q')?.trim() || undefined };
}

export function valuesOf({ filters }: ListChoices, name: FilterName): string[] {
  return filters.filter(([other]) => other === name).map(([, value]) => value);
}

/** Less the page, since any other choice starts again from the first. */
export function parametersOf({ q, filters, sort }: ListChoices): [name: string, value: string][] {
  const parameters: [string, string][] = [['q', q ?? ''], ...filters, ['sort', sort ?? '']];
  return parameters.filter(([, value]) => value);
}

export function addressOf(path: string, choices: ListChoices): string {
  const query = new URLSearchParams(parametersOf(choices));
  return query.size > 0 ? `${path}?${query}` : path;
}
