import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { previewedLook } from '@/components/storefront/themes/previewed-look';
import { getAnalytics } from '@/lib/engine/content/seo/analytics';
import { ConsentBanner } from './consent-banner';

/** For the footer. A store that measures nothing has nothing to ask. */
export async function Consent(): Promise<ReactNode> {
  if (await previewedLook()) return null;
  const { ask, t, profile } = await currentShop();
  const analytics = await ask(getAnalytics, {});
  if (!analytics.measurementId && !analytics.script) return null;
  const text = {
    title: t('storefront.consent.title'),
    body: t('storefront.consent.body', { store: profile.name }),
    accept: t('storefront.consent.accept'),
    decline: t('storefront.consent.decline'),
  };
  return <ConsentBanner analytics={analytics} text={text} />;
}
