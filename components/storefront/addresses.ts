export { categoryPath, productPath } from '@/lib/engine/catalog/paths';

export type Query = Record<string, string | string[] | undefined>;

export interface QueryProps {
  searchParams: Promise<Query>;
}

/** Leaves out whatever is undefined. */
export function withQuery(path: string, query: Record<string, string | undefined>): string {
  const entries = Object.entries(query).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return entries.length > 0 ? `${path}?${new URLSearchParams(entries)}` : path;
}

/** A parameter may be repeated, and then its first value counts. */
export function queryValue(query: Query, name: string): string | undefined {
  return [query[name]].flat()[0];
}

export function pageNumberIn(query: Query): number {
  return Number(/^[1-9]\d{0,5}$/.exec(queryValue(query, 'page') ?? '')?.[0] ?? 1);
}

interface OrderNews {
  /** `earlier` if the checkout form was sent again with other details. */
  placed?: 'now' | 'earlier';
  payment?: 'failed';
  /** The code of a return that has just been asked for. */
  asked?: string;
}

export const orderPath = (key: string, news: OrderNews = {}): string =>
  withQuery(`/orders/${encodeURIComponent(key)}`, { ...news });

/** After goods were put back into the cart, `short` of them not in full. */
export const cartPath = (short: number): string => (short > 0 ? '/cart?partly=1' : '/cart');
