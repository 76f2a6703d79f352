import type { ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';
import { buttonClass } from '@/components/ui/button-class';
import { currentShop } from './shop';

/** The way out of an empty page. */
export async function BrowseLink(): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <ShopLink href="/products" className={buttonClass({ size: 'large' })}>
      {t('storefront.catalog.browse')}
    </ShopLink>
  );
}
