import type { ReactNode } from 'react';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { guestBanners } from '@/components/storefront/banners/current-banners';
import { WayToComparison } from '@/components/storefront/compare/compare-controls';
import { currentShop } from '@/components/storefront/shop';
import { currentLayout } from '@/components/storefront/themes/current-layout';
import { buttonClass } from '@/components/ui/button-class';
import { Document } from '@/components/ui/document';
import { AssistedBanner } from './assisted-banner';
import { FaultTextProvider } from './fault';
import { VisitorProvider } from './visitor';

export async function StoreFrame({ children }: { children: ReactNode }): Promise<ReactNode> {
  const shop = await currentShop();
  const { profile, language, messages, t } = shop;
  const { Header, Footer, className } = await currentLayout();
  return (
    <Document
      language={language}
      theme={profile.theme}
      isStorefront
      className={`${className} group/page wrap-anywhere flex min-h-dvh flex-col`}
    >
      {/* A browser that paints a page half read would move what it has drawn when the rest comes. */}
      <link rel="expect" href="#content" blocking="render" />
      <a href="#content" className={buttonClass({ className: 'fixed start-4 -top-20 z-30 focus:top-3' })}>
        {t('storefront.frame.skip')}
      </a>
      <VisitorProvider guestBanners={await guestBanners(shop)}>
        <AssistedBanner endLabel={t('storefront.assisted.end')} />
        <BannerSlot place="top" />
        <Header />
        <main id="content" className="grow">
          <FaultTextProvider text={messages.storefront.error}>{children}</FaultTextProvider>
        </main>
      </VisitorProvider>
      <WayToComparison />
      <Footer />
    </Document>
  );
}
