import { MOST_COMPARED } from '@/lib/engine/catalog/specifications/compare-limit';

/** It holds products' ids, and both the server and the page's script write it. */
export const comparedCookie = { name: 'galleria-compared', maxAge: 30 * 24 * 60 * 60 };

export const COMPARE_PATH = '/compare';

export const comparedIn = (cookie: string | undefined): string[] =>
  (cookie?.match(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g) ?? []).slice(0, MOST_COMPARED);

export const toCookie = (ids: string[]): string => ids.join('.');

/** Names the products, so that it can be passed on. */
export const comparisonPath = (products: { slug: string }[]): string =>
  `${COMPARE_PATH}?products=${products.map(({ slug }) => encodeURIComponent(slug)).join(',')}`;

/** Where a form changes the comparison without JavaScript. */
export const compareAction = (language: string): string => `/api/compare?language=${language}`;
