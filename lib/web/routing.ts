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
// Addresses that exist only as the targets of a rewrite.
const INTERNAL_PATH = /^\/(?:s|list|sitemap|old-link)(?:\/|$)/;
const SITEMAP_PATH = /^\/sitemap(?:-(\d+))?\.xml$/;

/**
 * Where in `app/` a storefront address is served. A cached page cannot read its query string, so a list's sort and page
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

  const sort = shopSortNamed(searchParams.get('sort')) ?? 'usual';
  const page = /^[1-9]\d{0,5}$/.exec(searchParams.get('page') ?? '')?.[0] ?? '1';
  return `${base}/list/${sort}/${page}${pathname}`;
}
