/** The parameters that narrow a list of products. */
export const listFilters = ['tag', 'manufacturer', 'min', 'max', 'stock'] as const;
export const searchFilters = ['category', ...listFilters, 'from', 'to'] as const;

export type FilterName = (typeof searchFilters)[number];

/** A form sends its empty fields too. */
export function hasFilters(query: URLSearchParams): boolean {
  return listFilters.some((name) => query.getAll(name).some((value) => value.trim()));
}
