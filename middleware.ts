import { type NextRequest, NextResponse } from 'next/server';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { mallUrl, plainHostname } from '@/lib/engine/tenancy/hostnames';
import { isKnownAway } from '@/lib/platform/db/connections';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { splitLanguage } from '@/lib/platform/i18n/language-paths';
import { wordingFor } from '@/lib/platform/i18n/messages';
import type { Store } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';
import { signedInGroupPrices } from '@/lib/web/group-prices';
import { detourForLogin } from '@/lib/web/hand-over/detour';
import { browserLanguage } from '@/lib/web/reader-language';
import { hostOf } from '@/lib/web/request';
import { ASKED_PATH_HEADER, storefrontPath } from '@/lib/web/routing';
import { isGroupView, LANGUAGE_HEADER, parseView, VIEW_HEADER, viewAskedIn } from '@/lib/web/shop-view';
import { switchView } from '@/lib/web/switch-view';
import { POLICY_HEADER, storefrontPolicy } from '@/lib/web/walls/content-policy';
import { nonceOf } from '@/lib/web/walls/nonces';

export const config = {
  runtime: 'nodejs',
  // Middleware would buffer an upload and cut it at 10 MB, so the API finds its store by itself.
  matcher: ['/((?!api/|_next/|media/|healthz$|embed\\.js$|favicon\\.svg$).*)'],
};

/** Decides which store's page to render. It grants nothing: every operation checks access for itself. */
export async function middleware(request: NextRequest): Promise<NextResponse> {
  if (isKnownAway()) return unavailable(request);
  try {
    return await route(request);
  } catch (error) {
    if (isProblem(error, 'store_not_found')) return rewrite(request, '/mall/no-store', 404);
    if (isDatabaseAway(error) || isProblem(error, 'hook_failed')) return unavailable(request);
    throw error;
  }
}

const mallPages: Record<string, string> = { '/': '/mall', '/search': '/mall/search' };
const PERSONAL_PATH = /^\/(cart|checkout|account|orders)(\/|$)/;
// No edit could reach a page that a proxy kept.
const REVALIDATE = { 'Cache-Control': 'private, no-cache' };

async function route(request: NextRequest): Promise<NextResponse> {
  const { pathname, search } = request.nextUrl;
  const host = hostOf(request.headers);
  const { store, isMallHost } = await siteAt(host);
  if (store && !isMallHost && plainHostname(host) !== new URL(store.url).hostname) {
    const headers = new Headers(request.headers);
    headers.set(ASKED_PATH_HEADER, pathname + search);
    return NextResponse.rewrite(new URL('/api/canonical', request.url), { request: { headers } });
  }
  if (pathname === '/admin' || pathname.startsWith('/admin/')) return NextResponse.next();
  if (!store)
    return mallPages[pathname] ? rewrite(request, mallPages[pathname]) : rewrite(request, '/mall/not-found', 404);
  if (store.status === 'maintenance') {
    const headers = new Headers(request.headers);
    headers.set(LANGUAGE_HEADER, splitLanguage(store, pathname).language);
    headers.set(ASKED_PATH_HEADER, pathname + search);
    return NextResponse.rewrite(new URL('/maintenance', request.url), {
      status: 503,
      request: { headers },
      headers: REVALIDATE,
    });
  }

  return switchView(request, store, isMallHost ? mallUrl() : store.url) ?? routeStorefront(request, store);
}

async function routeStorefront(request: NextRequest, store: Store): Promise<NextResponse> {
  const { language, path } = splitLanguage(store, request.nextUrl.pathname);
  const detour = await detourForLogin(request, store, path);
  if (detour) return NextResponse.redirect(detour, { headers: { 'Cache-Control': 'no-store' } });

  // A server action knows nothing of the address that it was sent to.
  const headers = new Headers(request.headers);
  headers.set(LANGUAGE_HEADER, language);
  const prices = await signedInGroupPrices(store, headers).catch((error: unknown) => {
    // Such a page prices its goods for its shopper, and an account stays open while the hook is failing.
    if (isProblem(error, 'hook_failed') && PERSONAL_PATH.test(path)) return {};
    throw error;
  });
  const ordered = headers.get(VIEW_HEADER);
  const view = ordered ? parseView(ordered) : { ...viewAskedIn(headers, store), ...prices };
  const target = request.nextUrl.clone();
  target.pathname = storefrontPath(store, view, { pathname: path, searchParams: target.searchParams });
  const caching = isGroupView(view) || PERSONAL_PATH.test(path) ? { 'Cache-Control': 'private, no-store' } : REVALIDATE;
  const policy = storefrontPolicy(store, path)(nonceOf(headers));
  return NextResponse.rewrite(target, { request: { headers }, headers: { ...caching, [POLICY_HEADER]: policy } });
}

/** Next.js would look for a form's action on the page that says so, and answer that there is none. */
function unavailable(request: NextRequest): NextResponse {
  if (request.method !== 'POST') return rewrite(request, '/mall/unavailable', 503);
  const { t } = wordingFor(browserLanguage(request.headers));
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', 'Cache-Control': 'no-store' };
  return new NextResponse(t('problems.unavailable'), { status: 503, headers });
}

function rewrite(request: NextRequest, pathname: string, status?: number): NextResponse {
  const target = request.nextUrl.clone();
  target.pathname = pathname;
  return NextResponse.rewrite(target, { status, headers: REVALIDATE });
}
