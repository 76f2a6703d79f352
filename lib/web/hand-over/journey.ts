import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { Problem } from '@/lib/platform/operations/problem';
import { localPath } from '@/lib/web/request';

// A login travels between hostnames in three redirects. The receiver asks, and keeps a verifier in a cookie; the sender
// gives a ticket for that verifier; the receiver takes it. A customer's goes from a store to the mall's hostname on
// signing in, and from there to each sibling that asks.

/** In a journey, the mall's hostname. Any other place is a store's slug. */
export const MALL = '';

export interface Journey {
  kind: LoginKind;
  from: string;
  to: string;
  /** The path to end on. */
  next: string;
}

export const handOverCookies = {
  verifier: 'verifier',
  /** The place that a member of staff has just chosen to go to. */
  destination: 'destination',
  /** The mall had no login to give, so the page that comes next is to be shown. */
  asked: 'asked',
};

/** What stands in for the `asked` cookie in a browser that keeps none. */
export const ASKED_PARAMETER = 'asked';

export const COOKIE_SECONDS = 120;

/** From the mall's own records, so that no ticket is ever sent to an address that a request made up. */
export async function originOfPlace(place: string): Promise<string> {
  return place === MALL ? mallUrl() : (await openStoreBySlug(place)).url;
}

export async function stepUrl(
  step: 'ask' | 'give' | 'take',
  journey: Journey,
  more: Record<string, string> = {},
): Promise<string> {
  const origin = await originOfPlace(step === 'give' ? journey.from : journey.to);
  return `${origin}/api/hand-over/${step}?${new URLSearchParams({ ...journey, ...more })}`;
}

export function readJourney(query: URLSearchParams): Journey {
  const [from, to] = [query.get('from') ?? MALL, query.get('to') ?? MALL];
  const kind = query.get('kind') === 'staff' ? 'staff' : 'customer';
  const isKnownWay = kind === 'staff' || (from === MALL) !== (to === MALL);
  if (!isKnownWay || !/^[a-z0-9-]*$/.test(from + to)) throw new Problem('not_found');
  return { kind, from, to, next: localPath(query.get('next'), '/') };
}
