import type { NextRequest } from 'next/server';
import { isTokenOf } from '@/lib/engine/access/login-tokens';
import { customerByToken } from '@/lib/engine/customers/customer-actor';
import type { Store } from '@/lib/platform/operations/define';
import { loginTokenInCookie, readPrivateCookie, setPrivateCookie } from '@/lib/web/login-cookie';
import { ASKED_PARAMETER, handOverCookies, MALL, stepUrl } from './journey';

// The pages that differ for someone who is signed in.
const PERSONAL_PATH = /^\/(cart(\/add)?|checkout|orders\/.+|account(\/(addresses|details|security|register))?)$/;

/** For middleware: where to send a visitor first, if they may have signed in at a sibling store. */
export async function detourForLogin(request: NextRequest, store: Store, path: string): Promise<string | undefined> {
  const { pathname, search, searchParams } = request.nextUrl;
  // Browsers send this header when they open a page. A program, or a script's request, gets the page at once.
  const isNavigation = request.method === 'GET' && request.headers.has('upgrade-insecure-requests');
  if (!store.sharesCustomers || !isNavigation || !PERSONAL_PATH.test(path) || searchParams.has(ASKED_PARAMETER))
    return undefined;

  if (await readPrivateCookie(handOverCookies.asked)) {
    await setPrivateCookie(handOverCookies.asked, '', 0);
    return undefined;
  }
  const token = await loginTokenInCookie('customer');
  if (token && (isTokenOf('assisted', token) || (await customerByToken(store, token)))) return undefined;
  return stepUrl('ask', { kind: 'customer', from: MALL, to: store.slug, next: pathname + search });
}
