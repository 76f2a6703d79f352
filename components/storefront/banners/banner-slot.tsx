'use client';

import { clsx } from 'clsx';
import { type ReactNode, useEffect, useRef } from 'react';
import { useVisitor } from '@/components/storefront/frame/visitor';
import { pageWidth } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import type { BannerPlace } from '@/lib/engine/content/banners/places';
import type { ShopBanner } from '@/lib/engine/content/banners/shop-banners';

const spacing: Record<BannerPlace, string> = {
  top: '',
  home: `${pageWidth} pt-8 sm:pt-12`,
  product: `${pageWidth} pt-4 sm:pt-6`,
  list: 'pt-6',
  cart: 'pb-6 sm:pb-8',
};

const heightKey = (place: BannerPlace): string => `galleria.banner.${place}`;

/** Before the first paint it reserves the height that the place last had, so that only a new banner moves the page. */
const reserving = (place: BannerPlace): string =>
  `try{document.currentScript.previousSibling.style.minHeight=sessionStorage.getItem('${heightKey(place)}')}catch{}`;

export function BannerSlot({ place }: { place: BannerPlace }): ReactNode {
  const { banners } = useVisitor();
  const slot = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!banners || !slot.current) return;
    slot.current.style.minHeight = '';
    try {
      if (slot.current.offsetHeight > 0) sessionStorage.setItem(heightKey(place), `${slot.current.offsetHeight}px`);
      else sessionStorage.removeItem(heightKey(place));
    } catch {
      // Without storage the page moves each time.
    }
  }, [banners, place]);

  const banner = banners?.find((one) => one.place === place);
  return (
    <>
      <div ref={slot} suppressHydrationWarning className="print:hidden">
        {banner && (
          <div className={spacing[place]}>{place === 'top' ? <Strip {...banner} /> : <Panel {...banner} />}</div>
        )}
      </div>
      <script>{reserving(place)}</script>
    </>
  );
}

function Strip({ title, body, button }: ShopBanner): ReactNode {
  return (
    <section aria-label={title} className="bg-accent text-on-accent">
      <p className={clsx(pageWidth, 'py-2.5 text-center text-sm *:mx-1')}>
        <strong className="font-semibold">{title}</strong> {body && <span>{body}</span>}{' '}
        {button && (
          <a href={button.href} className="inline-block font-medium underline underline-offset-4">
            {button.label}
          </a>
        )}
      </p>
    </section>
  );
}

function Panel({ title, body, button }: ShopBanner): ReactNode {
  return (
    <section
      aria-label={title}
      className="flex flex-wrap items-center justify-between gap-x-8 gap-y-3 rounded-card bg-accent/10 px-5 py-4 sm:px-7 sm:py-5"
    >
      <div className="min-w-0 flex-[1_1_18rem]">
        <p className="type-panel">{title}</p>
        {body && <p className="mt-1 text-sm">{body}</p>}
      </div>
      {button && (
        <a href={button.href} className={buttonClass()}>
          {button.label}
        </a>
      )}
    </section>
  );
}
