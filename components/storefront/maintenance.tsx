import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';
import type { StoreProfile } from '@/lib/engine/tenancy/read-settings';
import { mailtoAddress } from '@/lib/platform/text/mailto';
import { currentTranslator } from '@/lib/web/call';
import { displayTitle, textLink } from './styles';

export async function Maintenance({
  profile,
  children,
}: {
  profile: StoreProfile;
  children: ReactNode;
}): Promise<ReactNode> {
  const { name, bannerImage, contactEmail } = profile;
  const t = await currentTranslator();
  return (
    <main className={clsx('wrap-anywhere grid min-h-dvh', bannerImage && 'max-lg:grid-rows-[auto_1fr] lg:grid-cols-2')}>
      <title>{name}</title>
      {bannerImage && (
        <Picture
          image={bannerImage}
          alt=""
          sizes="(min-width: 64rem) 50vw, 100vw"
          priority
          className="max-lg:aspect-3/2 lg:order-last"
        />
      )}
      <div className="m-auto max-w-xl px-6 py-12 sm:px-12">
        <p className="font-heading font-semibold text-2xl text-accent tracking-tight">{name}</p>
        <h1 className={`${displayTitle} mt-6`}>{t('storefront.maintenance.title')}</h1>
        <p className="mt-5 text-lg text-muted">{t('storefront.maintenance.body')}</p>
        {contactEmail && (
          <a href={mailtoAddress(contactEmail)} className={`${textLink} mt-6 inline-block`}>
            {contactEmail}
          </a>
        )}
        {children}
      </div>
    </main>
  );
}
