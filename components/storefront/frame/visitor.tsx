'use client';

import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import type { ShopBanner } from '@/lib/engine/content/banners/shop-banners';

export interface Visitor {
  cartCount?: number;
  /** Says who is shopping for whom. */
  assistance?: string;
  banners?: ShopBanner[];
}

const REFRESH = 'galleria:refresh-visitor';

const VisitorContext = createContext<Visitor>({});

export const useVisitor = (): Visitor => use(VisitorContext);

/** A cached page is the same for everyone, so what is personal is asked for afterwards. */
export function VisitorProvider({ children }: { children: ReactNode }): ReactNode {
  const [visitor, setVisitor] = useState<Visitor>({});

  useEffect(() => {
    let latest: AbortController | undefined;
    function ask(): void {
      latest?.abort();
      latest = new AbortController();
      fetch('/api/visitor', { signal: latest.signal, headers: { 'Galleria-Language': document.documentElement.lang } })
        .then((response) => response.json())
        .then(setVisitor)
        // The link to the cart works without its count.
        .catch(() => undefined);
    }
    const mounted = new AbortController();
    addEventListener(REFRESH, ask, mounted);
    addEventListener('pageshow', (event) => event.persisted && ask(), mounted);
    ask();
    return () => mounted.abort();
  }, []);

  return <VisitorContext value={visitor}>{children}</VisitorContext>;
}

export const refreshVisitor = (): void => void dispatchEvent(new Event(REFRESH));

/** The header outlives a server action, so the page that the action renders tells it to ask again. */
export function RefreshVisitor(): ReactNode {
  useEffect(refreshVisitor);
  return null;
}
