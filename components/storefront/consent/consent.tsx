import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { previewedLook } from '@/components/storefront/themes/previewed-look';
import { getAnalytics } from '@/lib/engine/content/seo/analytics';
import { BROWSING_DAYS, recordsBrowsing } from '@/lib/engine/segments/profiles/browsing';
import { ConsentBanner, type Question } from './consent-banner';

/** For the footer. A store that measures and records nothing has nothing to ask. */
export async function Consent(): Promise<ReactNode> {
  if (await previewedLook()) return null;
  const { recall, t, profile } = await currentShop();
  const analytics = await recall(getAnalytics, {});
  const store = profile.name;
  const questions: Question[] = [];
  if (recordsBrowsing(profile))
    questions.push({ purpose: 'browsing', body: t('storefront.consent.browsing', { store, days: BROWSING_DAYS }) });
  // Last, since withdrawing it reloads the page.
  if (analytics.measurementId || analytics.script)
    questions.push({ purpose: 'analytics', body: t('storefront.consent.body', { store }) });
  if (questions.length === 0) return null;
  const text = {
    title: t('storefront.consent.title'),
    accept: t('storefront.consent.accept'),
    decline: t('storefront.consent.decline'),
  };
  return <ConsentBanner {...{ analytics, questions, text }} />;
}
