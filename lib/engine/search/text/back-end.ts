import type { Query } from './query';

export interface Hit {
  storeId: string;
  productId: string;
  /** Higher is better. */
  score: number;
  /** It has all of the query's words. */
  isFull: boolean;
}

export interface Finding {
  /** The best first: all full hits, then as many partial ones as make `FEWEST_HITS`. */
  hits: Hit[];
  /** The query's words that may be misspelt, since they found nothing. */
  unknown: string[];
}

/** Finds published products by their words. SKUs and spelling are the same for all back ends, in `searchText`. */
export interface BackEnd {
  name: 'postgresql' | 'meilisearch';
  find(query: Query): Promise<Finding>;
}

/** With fewer full hits than this, products that lack a word follow them. */
export const FEWEST_HITS = 10;
