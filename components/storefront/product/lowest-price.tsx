import type { ReactNode } from 'react';
import { Price } from '@/components/storefront/catalog/price';
import { currentShop, type Shop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

/** Of its cheapest variant, and as "from" where the others cost more. */
export function lowestPriceOf(
  { t, money }: Shop,
  { variants }: ShopProduct,
): { price: string; listPrice: string | null } {
  const cheapest = variants.reduce((least, variant) => (variant.price < least.price ? variant : least));
  const price = money(cheapest.price);
  const isOnlyPrice = variants.every((variant) => variant.price === cheapest.price);
  return {
    price: isOnlyPrice ? price : t('storefront.catalog.from', { price }),
    listPrice: cheapest.listPrice ? money(cheapest.listPrice) : null,
  };
}

export async function LowestPrice({
  product,
  className,
}: {
  product: ShopProduct;
  className: string;
}): Promise<ReactNode> {
  const shop = await currentShop();
  return <Price {...lowestPriceOf(shop, product)} wasLabel={shop.t('storefront.catalog.was')} className={className} />;
}
