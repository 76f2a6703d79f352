import { useEffect, useState } from 'react';
import type { Page } from '@/lib/platform/operations/paging';

const SHOWN = 12;
const PAUSE_MS = 200;

interface Answer<Item> {
  items: Item[];
  hasMore?: boolean;
  failure?: 'failed' | 'forbidden';
}

async function search<Item>(
  route: string,
  q: string,
  sort: string | undefined,
  signal: AbortSignal,
): Promise<Answer<Item>> {
  const query = new URLSearchParams({ q, ...(sort && { sort }), limit: String(SHOWN) });
  const response = await fetch(`/api/browser${route}?${query}`, { signal });
  if (!response.ok) return { items: [], failure: response.status === 403 ? 'forbidden' : 'failed' };
  const { items, total }: Page<Item> = await response.json();
  return { items, hasMore: total > items.length };
}

/** Searches the list at an operation's route. The last answer stays while the next is on its way. */
export function useSearch<Item>(
  route: string,
  text: string,
  sort: string | undefined,
  isOpen: boolean,
): Answer<Item> & { isCurrent: boolean } {
  const [answer, setAnswer] = useState<Answer<Item> & { text?: string }>({ items: [] });
  useEffect(() => {
    if (!isOpen) return;
    const asking = new AbortController();
    const ask = async (): Promise<void> => {
      const next = await search<Item>(route, text, sort, asking.signal).catch(
        (): Answer<Item> => ({ items: [], failure: 'failed' }),
      );
      if (!asking.signal.aborted) setAnswer({ ...next, text });
    };
    const timer = setTimeout(ask, text ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [route, text, sort, isOpen]);
  return { ...answer, isCurrent: answer.text === text };
}
