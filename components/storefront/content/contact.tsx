import type { ReactNode } from 'react';
import { StoreEmail } from '@/components/storefront/frame/footer-parts';
import { currentShop } from '@/components/storefront/shop';
import { pageBody, pageTitle, panel } from '@/components/storefront/styles';
import { ContactForm } from './contact-form';

export async function Contact(): Promise<ReactNode> {
  const { t } = await currentShop();
  const text = {
    name: t('storefront.contact.name'),
    email: t('storefront.contact.email'),
    message: t('storefront.contact.message'),
    messageHint: t('storefront.contact.messageHint'),
    trap: t('storefront.contact.trap'),
    send: t('storefront.contact.send'),
  };
  return (
    <div className={pageBody}>
      <div className="mx-auto grid max-w-5xl items-start gap-8 pt-4 sm:pt-8 md:grid-cols-5 md:gap-16">
        <div className="md:col-span-2 md:pt-6">
          <h1 className={pageTitle}>{t('storefront.contact.title')}</h1>
          <p className="my-4 text-pretty text-muted">{t('storefront.contact.intro')}</p>
          <StoreEmail />
        </div>
        <div className={`${panel} md:col-span-3`}>
          <ContactForm text={text} />
        </div>
      </div>
    </div>
  );
}
