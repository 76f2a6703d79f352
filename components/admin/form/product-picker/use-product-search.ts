import { useEffect, useState } from 'react';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import type { Page } from '@/lib/platform/operations/paging';

const SHOWN = 12;
const PAUSE_MS = 200;

interface Answer {
  products: StaffProduct[];
  hasMore?: boolean;
  failure?: 'failed' | 'forbidden';
}

async function search(q: string, signal: AbortSignal): Promise<Answer> {
  const query = new URLSearchParams({ q, sort: q ? 'name' : 'createdAt', limit: String(SHOWN) });
  const response = await fetch(`/api/browser/admin/products?${query}`, { signal });
  if (!response.ok) return { products: [], failure: response.status === 403 ? 'forbidden' : 'failed' };
  const { items, total }: Page<StaffProduct> = await response.json();
  return { products: items, hasMore: total > items.length };
}

/** The last answer stays while the next is on its way. */
export function useProductSearch(text: string, isOpen: boolean): Answer & { isCurrent: boolean } {
  const [answer, setAnswer] = useState<Answer & { text?: string }>({ products: [] });
  useEffect(() => {
    if (!isOpen) return;
    const asking = new AbortController();
    const ask = async (): Promise<void> => {
      const next = await search(text, asking.signal).catch((): Answer => ({ products: [], failure: 'failed' }));
      if (!asking.signal.aborted) setAnswer({ ...next, text });
    };
    const timer = setTimeout(ask, text ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [text, isOpen]);
  return { ...answer, isCurrent: answer.text === text };
}
