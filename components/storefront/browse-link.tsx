import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { currentShop } from './shop';

/** The way out of an empty page. */
export async function BrowseLink(): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <a href="/products" className={buttonClass({ size: 'large' })}>
      {t('storefront.catalog.browse')}
    </a>
  );
}
