'use client';

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useBanner } from '@/components/storefront/frame/visitor';
import { pageWidth } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { InlineScript } from '@/components/ui/inline-script';
import type { BannerPlace } from '@/lib/engine/content/banners/places';
import type { ShopBanner } from '@/lib/engine/content/banners/shop-banners';
import { drawingRemembered } from './remembered-banners';

// A browser may paint while its parser waits at the slot's script. Until then, nothing follows that script.
// Merely invisible, the slot would be laid out, and Chromium would count its words as having moved.
const untilFilledIn = 'last:hidden has-[+script:last-child]:hidden';

const spacing: Record<BannerPlace, string> = {
  top: untilFilledIn,
  home: `${pageWidth} pt-8 sm:pt-12`,
  product: `${pageWidth} pt-4 sm:pt-6 ${untilFilledIn}`,
  list: 'pt-6',
  cart: 'pb-6 sm:pb-8',
};

/** It is always there, if hidden, for the script to fill in. React takes that over by drawing the slot anew. */
export function BannerSlot({ place }: { place: BannerPlace }): ReactNode {
  const { banner, isAnswered, isWithdrawn } = useBanner(place);
  const Shape = place === 'top' ? Strip : Panel;
  return (
    <>
      <div
        key={String(isAnswered)}
        hidden={!banner}
        data-holds-still={place === 'product' || undefined}
        suppressHydrationWarning
        className={clsx('print:hidden', spacing[place], isWithdrawn && 'invisible')}
      >
        <Shape {...banner} />
      </div>
      <InlineScript>{drawingRemembered(place)}</InlineScript>
    </>
  );
}

const part = (name: string, text: string | undefined): object => ({
  'data-part': name,
  hidden: !text,
  suppressHydrationWarning: true,
  children: text ?? '',
});

function Strip({ title, body, button }: Partial<ShopBanner>): ReactNode {
  return (
    <section aria-label={title} suppressHydrationWarning className="bg-accent text-on-accent">
      <p className={clsx(pageWidth, 'py-2.5 text-center text-sm *:mx-1')}>
        <strong {...part('title', title)} className="font-semibold" /> <span {...part('body', body)} />{' '}
        <a
          {...part('button', button?.label)}
          href={button?.href}
          className="inline-block font-medium underline underline-offset-4"
        />
      </p>
    </section>
  );
}

function Panel({ title, body, button }: Partial<ShopBanner>): ReactNode {
  return (
    <section
      aria-label={title}
      suppressHydrationWarning
      className="flex flex-wrap items-center justify-between gap-x-8 gap-y-3 rounded-card bg-accent/10 px-5 py-4 sm:px-7 sm:py-5"
    >
      <div className="min-w-0 flex-[1_1_18rem]">
        <p {...part('title', title)} className="type-panel" />
        <p {...part('body', body)} className="mt-1 text-sm" />
      </div>
      <a {...part('button', button?.label)} href={button?.href} className={buttonClass()} />
    </section>
  );
}
