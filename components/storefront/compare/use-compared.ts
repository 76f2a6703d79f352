import { useSyncExternalStore } from 'react';
import { comparedCookie, comparedIn, toCookie } from './compared';

const CHANGED = 'galleria:compared';

function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  // Another tab may have changed it, or the page that the shopper has come back from.
  for (const event of [CHANGED, 'pageshow', 'focus']) addEventListener(event, onChange, listening);
  return () => listening.abort();
}

const read = (): string | undefined =>
  document.cookie.split('; ').find((pair) => pair.startsWith(`${comparedCookie.name}=`));

/** None, until the page's script has run. */
export const useCompared = (): string[] => comparedIn(useSyncExternalStore(subscribe, read, () => undefined));

export function setCompared(ids: string[]): void {
  const maxAge = ids.length > 0 ? comparedCookie.maxAge : 0;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain HTTP
  document.cookie = `${comparedCookie.name}=${toCookie(ids)}; path=/; max-age=${maxAge}; samesite=lax`;
  dispatchEvent(new Event(CHANGED));
}
