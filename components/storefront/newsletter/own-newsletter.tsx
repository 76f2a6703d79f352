import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { currentShop } from '@/components/storefront/shop';
import { panel, panelTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { getMyNewsletter } from '@/lib/engine/marketing/consent/own-consent';
import { asShopper } from '@/lib/web/call';
import { stopMailings, subscribeInAccount } from './newsletter-actions';

/** A store without a newsletter can still mail its customers, so they can always say no. */
export async function OwnNewsletter(): Promise<ReactNode> {
  const [{ t, profile }, { status, email }] = await Promise.all([currentShop(), asShopper(getMyNewsletter, {})]);
  const offers = profile.offersNewsletter;
  return (
    <section className={`${panel} mt-8`}>
      <h2 className={panelTitle}>{t('storefront.newsletter.ownTitle', { store: profile.name })}</h2>
      <p aria-live="polite" className="mt-2 text-muted">
        {t(`storefront.newsletter.${status === 'none' && !offers ? 'noneOffered' : status}`, { email })}
      </p>
      <div className="mt-5 flex flex-wrap items-end gap-3 empty:hidden">
        {offers && status !== 'subscribed' && (
          <ActionForm action={subscribeInAccount} hidden={{ email }}>
            <Button type="submit" tone={status === 'pending' ? 'secondary' : 'primary'}>
              {t(`storefront.newsletter.${status === 'pending' ? 'sendAgain' : 'getIt'}`)}
            </Button>
          </ActionForm>
        )}
        {status !== 'unsubscribed' && (
          <ActionForm action={stopMailings} hidden={{}}>
            <Button type="submit" tone="secondary">
              {t(`storefront.newsletter.${status === 'subscribed' ? 'unsubscribe' : 'refuse'}`)}
            </Button>
          </ActionForm>
        )}
      </div>
    </section>
  );
}
