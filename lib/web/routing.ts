import { shopSortNamed } from '@/lib/engine/search/product-sorts';
import type { Store } from '@/lib/platform/operations/define';
import { hasFilters } from './list-filters';
import { oldLinkAt } from './old-links';
import { decodeSegment } from './request';
import { formatView, type ShopView } from './shop-view';

/** The parameters of every storefront route. */
export interface StorefrontParams {
  store: string;
  /** A `ShopView`, as `formatView` writes it. */
  view: string;
}

/** Tells the maintenance page, and the route that redirects to a canonical hostname, what was asked for. */
export const ASKED_PATH_HEADER = 'x-galleria-path';

const LIST_PATH = /^\/(?:products|specials|new|best-sellers|(?:categories|manufacturers)\/[^/]+)$/;
const SHARED_PATH = /^\/(?:|contact|gift-cards|manufacturers|(?:products|pages)\/[^/]+)$/;
// Addresses that exist only as the targets of a rewrite.
const INTERNAL_PATH = /^\/(?:s|list|sitemap|old-link)(?:\/|$)/;
const SITEMAP_PATH = /^\/sitemap(?:-(\d+))?\.xml$/;

/**
 * Where in `app/` a storefront address is served. A cached page is known by this too, so a list's sort and page
 * are folded into the path, and any value that is not known falls back to the default. Filters combine without
 * end, so a list that has any is rendered for each request, and never takes a place in the cache.
 */
export function storefrontPath(
  store: Store,
  view: ShopView,
  { pathname, searchParams }: Pick<URL, 'pathname' | 'searchParams'>,
): string {
  const base = `/s/${store.slug}/${formatView(view)}`;
  if (INTERNAL_PATH.test(decodeSegment(pathname))) return `${base}/not-found`;
  const sitemap = SITEMAP_PATH.exec(pathname);
  if (sitemap) return `${base}/sitemap${sitemap[1] ? `/${sitemap[1]}` : ''}`;
  const oldLink = oldLinkAt(pathname, searchParams);
  if (oldLink) return `${base}/old-link/${oldLink}`;
  if (!LIST_PATH.test(pathname)) return pathname === '/' ? base : base + pathname;
  if (hasFilters(searchParams)) return `${base}/list/filtered${pathname}`;

  const { sort = 'usual', page = '1' } = placeInList(searchParams);
  return `${base}/list/${sort}/${page}${pathname}`;
}

function placeInList(query: URLSearchParams): { sort?: string; page?: string } {
  const sort = shopSortNamed(query.get('sort'));
  const page = /^[1-9]\d{0,5}$/.exec(query.get('page') ?? '')?.[0];
  return { ...(sort && { sort }), ...(page && { page }) };
}

/** For a page that all visitors with one view share: what of its query string matters. Undefined for any other. */
export function sharedQueryOf({ pathname, searchParams }: Pick<URL, 'pathname' | 'searchParams'>): string | undefined {
  if (searchParams.has('language') || searchParams.has('currency')) return undefined;
  if (oldLinkAt(pathname, searchParams)) return undefined;
  if (SHARED_PATH.test(pathname)) return '';
  if (!LIST_PATH.test(pathname) || hasFilters(searchParams)) return undefined;
  return `?${new URLSearchParams(placeInList(searchParams))}`.replace(/\?$/, '');
}
