import type { LoginKind } from '@/lib/engine/access/login-tokens';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { MALL } from '@/lib/web/hand-over/journey';
import { localPath } from '@/lib/web/request';

// A sign-on happens on the mall's hostname, and its login is then handed over to the store. So providers know one
// redirect address, and no code ever passes a hostname whose DNS a merchant keeps.

/** Where someone pressed the button, and where they want to end up. */
export interface Visit {
  kind: LoginKind;
  /** A store's slug, or `MALL`. */
  place: string;
  next: string;
  language: string;
}

/** It has to fit into a cookie. */
const LONGEST_PATH = 1000;

export function readVisit(query: URLSearchParams): Visit {
  const kind = query.get('kind') === 'customer' ? 'customer' : 'staff';
  const place = query.get('place') ?? MALL;
  const next = query.get('next') ?? '';
  return {
    kind,
    place: /^[a-z0-9-]{1,63}$/.test(place) ? place : MALL,
    next: localPath(next.length <= LONGEST_PATH && next, kind === 'staff' ? '/admin' : '/account'),
    language: query.get('language')?.slice(0, 20) ?? '',
  };
}

export const signOnUrl = (provider: string, visit: Visit): string =>
  `${mallUrl()}/api/sign-on/start?${new URLSearchParams({ provider, ...visit })}`;
