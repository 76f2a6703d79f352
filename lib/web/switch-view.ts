import { type NextRequest, NextResponse } from 'next/server';
import { isLanguageCode } from '@/lib/platform/i18n/language-codes';
import { pathInLanguage, splitLanguage } from '@/lib/platform/i18n/language-paths';
import type { Store } from '@/lib/platform/operations/define';
import { hostCookie, isOverHttps } from './host-cookies';
import { localPath } from './request';
import { CURRENCY_COOKIE } from './shop-view';

const YEAR_SECONDS = 365 * 24 * 60 * 60;
const NOT_KEPT = { 'Cache-Control': 'no-store' };

/** Links in old mail outlive a language that has been removed, or has become the store's own. */
function withoutFormerLanguage(store: Store, pathname: string): string | undefined {
  const [, first = ''] = pathname.split('/');
  const isFormer = !store.furtherLanguages.includes(first) && (first === store.language || isLanguageCode(first));
  return isFormer ? pathname.slice(first.length + 1) || '/' : undefined;
}

/**
 * Answers `?language=de` or `?currency=EUR` on any page with that page in the new view. A cached page does not know its
 * own query string, so its menus link to the bare parameter, and the rest is taken from the referrer.
 */
export function switchView(request: NextRequest, store: Store, origin: string): NextResponse | undefined {
  const { pathname, search, searchParams } = request.nextUrl;
  const [language, currency] = [searchParams.get('language'), searchParams.get('currency')];
  if (request.method !== 'GET') return undefined;
  const plain = withoutFormerLanguage(store, pathname);
  if (plain) return NextResponse.redirect(origin + localPath(plain + search, '/'), { headers: NOT_KEPT });
  if ((language ?? currency) === null) return undefined;

  const referrer = URL.parse(request.headers.get('referer') ?? '');
  const isFromThisPage = searchParams.size === 1 && referrer?.pathname === pathname;
  const query = new URLSearchParams(isFromThisPage ? referrer.search : searchParams);
  query.delete('language');
  query.delete('currency');
  const here = splitLanguage(store, pathname);
  const path = pathInLanguage(store, language ?? here.language, here.path);

  const target = origin + localPath(query.size > 0 ? `${path}?${query}` : path, '/');
  const response = NextResponse.redirect(target, { headers: NOT_KEPT });
  const cookie = hostCookie(CURRENCY_COOKIE, isOverHttps(request.headers));
  if (currency === store.currency) response.cookies.delete(cookie);
  else if (currency && Object.hasOwn(store.exchangeRates, currency))
    response.cookies.set({ ...cookie, value: currency, httpOnly: true, sameSite: 'lax', maxAge: YEAR_SECONDS });
  return response;
}
