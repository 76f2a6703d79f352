import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { CompareToggle } from './compare-toggle';
import { CompareTray } from './compare-tray';
import { COMPARE_PATH, compareAction } from './compared';

export async function CompareOnPage({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, language, href } = await currentShop();
  return (
    <div className="flex flex-wrap items-center gap-x-6">
      <CompareToggle id={product.id} action={compareAction(language)} label={t('storefront.compare.add')} />
      <noscript>
        <a href={href(COMPARE_PATH)} className={`${textLink} text-sm`}>
          {t('storefront.compare.view')}
        </a>
      </noscript>
    </div>
  );
}

export async function WayToComparison(): Promise<ReactNode> {
  const { t, href } = await currentShop();
  return (
    <CompareTray
      href={href(COMPARE_PATH)}
      label={t('storefront.compare.view')}
      clearLabel={t('storefront.compare.clear')}
    />
  );
}
