import type { ReactNode } from 'react';
import { Price } from '@/components/storefront/catalog/price';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

/** Of its cheapest variant, and as "from" where the others cost more. */
export async function LowestPrice({
  product: { variants },
  className,
}: {
  product: ShopProduct;
  className: string;
}): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const cheapest = variants.reduce((least, variant) => (variant.price < least.price ? variant : least));
  const price = money(cheapest.price);
  return (
    <Price
      price={
        variants.every((variant) => variant.price === cheapest.price) ? price : t('storefront.catalog.from', { price })
      }
      listPrice={cheapest.listPrice ? money(cheapest.listPrice) : null}
      wasLabel={t('storefront.catalog.was')}
      className={className}
    />
  );
}
