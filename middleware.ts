import { type NextRequest, NextResponse } from 'next/server';
import { storeAtHost } from '@/lib/engine/tenancy/directory';
import { isProblem } from '@/lib/platform/operations/problem';
import { hostOf } from '@/lib/web/request';
import { storefrontPath } from '@/lib/web/routing';

export const config = {
  runtime: 'nodejs',
  // Middleware would buffer an upload and cut it at 10 MB, so the API finds its store by itself.
  matcher: ['/((?!api/|_next/|media/|healthz$|favicon\\.svg$).*)'],
};

/** Decides which store's page to render. It grants nothing: every operation checks access for itself. */
export async function middleware(request: NextRequest): Promise<NextResponse> {
  const { pathname } = request.nextUrl;
  try {
    const store = await storeAtHost(hostOf(request.headers));
    if (pathname === '/admin' || pathname.startsWith('/admin/')) return NextResponse.next();
    if (!store) return pathname === '/' ? rewrite(request, '/mall') : rewrite(request, '/mall/not-found', 404);
    return rewrite(request, storefrontPath(store, request.nextUrl));
  } catch (error) {
    if (isProblem(error, 'store_not_found')) return rewrite(request, '/mall/no-store', 404);
    throw error;
  }
}

function rewrite(request: NextRequest, pathname: string, status?: number): NextResponse {
  const target = request.nextUrl.clone();
  target.pathname = pathname;
  const isPersonal = /^\/(cart|checkout|account|orders)(\/|$)/.test(request.nextUrl.pathname);
  // Next.js would let a proxy keep a cached page for a year, where no edit could reach it.
  const headers = { 'Cache-Control': isPersonal ? 'private, no-store' : 'private, no-cache' };
  return NextResponse.rewrite(target, { status, headers });
}
