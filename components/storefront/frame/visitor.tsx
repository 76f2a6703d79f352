'use client';

import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import {
  bannerAt,
  isSameBanner,
  rememberBanners,
  rememberedBanners,
} from '@/components/storefront/banners/remembered-banners';
import type { BannerPlace } from '@/lib/engine/content/banners/places';
import type { ShopBanner } from '@/lib/engine/content/banners/shop-banners';

export interface Visitor {
  cartCount?: number;
  /** Says who is shopping for whom. */
  assistance?: string;
  banners?: ShopBanner[];
}

interface Known extends Visitor {
  /** The banners that have room on the page, once the answer has come. */
  placed?: ShopBanner[];
}

const REFRESH = 'galleria:refresh-visitor';
const REFRESH_UNASKED = 'galleria:refresh-visitor-unasked';

const VisitorContext = createContext<Known>({});
const GuestBanners = createContext<ShopBanner[]>([]);

export const useVisitor = (): Visitor => use(VisitorContext);

export function useBanner(place: BannerPlace): {
  banner: ShopBanner | null;
  isAnswered: boolean;
  isWithdrawn: boolean;
} {
  const { banners, placed } = use(VisitorContext);
  const guests = use(GuestBanners);
  const banner = bannerAt(placed ?? guests, place);
  const isWithdrawn = banners !== undefined && !isSameBanner(banner, bannerAt(banners, place));
  return { banner, isAnswered: placed !== undefined, isWithdrawn };
}

/** A product's page does not move by itself. It may once the shopper has reloaded it, or pressed something on it. */
function holdsStill(followsAction: boolean): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const isPrompted = followsAction || navigation?.type === 'reload';
  return !isPrompted && document.querySelector('[data-holds-still]') !== null;
}

interface ProviderProps {
  guestBanners: ShopBanner[];
  children: ReactNode;
}

/** A cached page is the same for everyone, so what is personal is asked for afterwards. */
export function VisitorProvider({ guestBanners, children }: ProviderProps): ReactNode {
  const [known, setKnown] = useState<Known>({});
  const [guests] = useState(guestBanners);

  useEffect(() => {
    let placed = rememberedBanners(guests);
    function take(visitor: Visitor, followsAction: boolean): void {
      if (!visitor.banners) return;
      rememberBanners(visitor.banners, guests);
      if (!holdsStill(followsAction)) placed = visitor.banners;
      setKnown({ ...visitor, placed });
    }
    let latest: AbortController | undefined;
    function ask(followsAction = false): void {
      latest?.abort();
      latest = new AbortController();
      fetch('/api/visitor', { signal: latest.signal, headers: { 'Galleria-Language': document.documentElement.lang } })
        .then((response) => response.json())
        .then((visitor: Visitor) => take(visitor, followsAction))
        // The link to the cart works without its count.
        .catch(() => undefined);
    }
    const mounted = new AbortController();
    addEventListener(REFRESH, () => ask(true), mounted);
    addEventListener(REFRESH_UNASKED, () => ask(), mounted);
    addEventListener('pageshow', (event) => event.persisted && ask(), mounted);
    ask();
    return () => mounted.abort();
  }, [guests]);

  return (
    <GuestBanners value={guests}>
      <VisitorContext value={known}>{children}</VisitorContext>
    </GuestBanners>
  );
}

export const refreshVisitor = (): void => void dispatchEvent(new Event(REFRESH));

/** For a change that the shopper did nothing for, and that must not move a product's page. */
export const refreshVisitorUnasked = (): void => void dispatchEvent(new Event(REFRESH_UNASKED));

/** The header outlives a server action, so the page that the action renders tells it to ask again. */
export function RefreshVisitor(): ReactNode {
  useEffect(refreshVisitor);
  return null;
}
