import type { ChosenRows } from '@/components/admin/list/description';
import { type Query, queryValue } from '@/components/storefront/addresses';
import type { Selection } from '@/lib/engine/catalog/bulk/selection';
import { productFilter } from '@/lib/engine/catalog/product-filter';

/** What a link of the list's bulk bar says in its address. */
export function chosenIn(query: Query): ChosenRows {
  if (!query.all) return { keys: [query.key ?? []].flat() };
  const given = Object.keys(productFilter.shape).map((name) => [name, queryValue(query, name)]);
  return { filter: Object.fromEntries(given.filter(([, value]) => value)) };
}

export const selectionOf = (chosen: ChosenRows): Selection =>
  'keys' in chosen ? { products: chosen.keys } : { products: 'all', filter: chosen.filter };

export const listPathOf = (chosen: ChosenRows): string =>
  'keys' in chosen ? '/admin/products' : `/admin/products?${new URLSearchParams(chosen.filter)}`;
