import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Consent } from '@/components/storefront/consent/consent';
import { REGISTRY_SEARCH } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { mailtoAddress } from '@/lib/platform/text/mailto';
import { FooterEntries } from './menu-entries';
import { currentMenus } from './menus';

export async function FooterMenu({ className }: { className: string }): Promise<ReactNode> {
  return (
    <div className={className}>
      <FooterEntries entries={(await currentMenus()).footer} />
    </div>
  );
}

export async function StoreEmail(): Promise<ReactNode> {
  const { contactEmail } = (await currentShop()).profile;
  if (!contactEmail) return null;
  return (
    <a href={mailtoAddress(contactEmail)} className="text-sm underline underline-offset-4">
      {contactEmail}
    </a>
  );
}

/** The footer's last line. */
export async function SmallPrint({ className }: { className: string }): Promise<ReactNode> {
  const { profile, t } = await currentShop();
  return (
    <div className={clsx('text-xs', className)}>
      <p>{t('storefront.frame.copyright', { store: profile.name })}</p>
      {profile.offersRegistries && (
        <ShopLink href={REGISTRY_SEARCH} className="me-3 inline-block py-1.5 underline underline-offset-4 last:me-0">
          {t('storefront.registries.find')}
        </ShopLink>
      )}
      <Consent />
    </div>
  );
}
