import { type NextRequest, NextResponse } from 'next/server';
import { siteAt } from '@/lib/engine/tenancy/directory';
import { plainHostname } from '@/lib/engine/tenancy/hostnames';
import { isDatabaseAway } from '@/lib/platform/db/errors';
import { isProblem } from '@/lib/platform/operations/problem';
import { detourForLogin } from '@/lib/web/hand-over/detour';
import { hostOf } from '@/lib/web/request';
import { ASKED_PATH_HEADER, storefrontPath } from '@/lib/web/routing';

export const config = {
  runtime: 'nodejs',
  // Middleware would buffer an upload and cut it at 10 MB, so the API finds its store by itself.
  matcher: ['/((?!api/|_next/|media/|healthz$|favicon\\.svg$).*)'],
};

/** Decides which store's page to render. It grants nothing: every operation checks access for itself. */
export async function middleware(request: NextRequest): Promise<NextResponse> {
  try {
    return await route(request);
  } catch (error) {
    if (isProblem(error, 'store_not_found')) return rewrite(request, '/mall/no-store', 404);
    if (isDatabaseAway(error)) return rewrite(request, '/mall/unavailable', 503);
    throw error;
  }
}

const mallPages: Record<string, string> = { '/': '/mall', '/search': '/mall/search' };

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
  if (store.status === 'maintenance') return rewrite(request, '/maintenance', 503);

  const detour = await detourForLogin(request, store);
  return detour
    ? NextResponse.redirect(detour, { headers: { 'Cache-Control': 'no-store' } })
    : rewrite(request, storefrontPath(store, request.nextUrl));
}

function rewrite(request: NextRequest, pathname: string, status?: number): NextResponse {
  const target = request.nextUrl.clone();
  target.pathname = pathname;
  const isPersonal = /^\/(cart|checkout|account|orders)(\/|$)/.test(request.nextUrl.pathname);
  // Next.js would let a proxy keep a cached page for a year, where no edit could reach it.
  const headers = { 'Cache-Control': isPersonal ? 'private, no-store' : 'private, no-cache' };
  return NextResponse.rewrite(target, { status, headers });
}
