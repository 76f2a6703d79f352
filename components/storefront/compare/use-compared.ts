import { useSyncExternalStore } from 'react';
import { readCookieInBrowser, setCookieInBrowser } from '@/lib/web/host-cookies';
import { comparedCookie, comparedIn, toCookie } from './compared';

const CHANGED = 'galleria:compared';

function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  // Another tab may have changed it, or the page that the shopper has come back from.
  for (const event of [CHANGED, 'pageshow', 'focus']) addEventListener(event, onChange, listening);
  return () => listening.abort();
}

const read = (): string | undefined => readCookieInBrowser(comparedCookie.name);

/** None, until the page's script has run. */
export const useCompared = (): string[] => comparedIn(useSyncExternalStore(subscribe, read, () => undefined));

export function setCompared(ids: string[]): void {
  setCookieInBrowser(comparedCookie.name, toCookie(ids), ids.length > 0 ? comparedCookie.maxAge : 0);
  dispatchEvent(new Event(CHANGED));
}
