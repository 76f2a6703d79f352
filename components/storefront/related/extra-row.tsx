import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

/** A dependent product or a group's member, in one line. `children` stand at its end. */
export async function ExtraRow({
  product,
  children,
}: {
  product: ShopProduct;
  children?: ReactNode;
}): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const prices = product.variants.map(({ price }) => price);
  const price = money(Math.min(...prices));
  return (
    <li className="flex items-center gap-4 rounded-card border border-line p-3">
      <Picture image={product.images[0]?.key} alt="" sizes="3.5rem" className="size-14 shrink-0 rounded-control" />
      <div className="wrap-anywhere min-w-0 grow text-sm">
        <ShopLink href={productPath(product.slug)} className="font-medium hover:underline">
          {product.name}
        </ShopLink>
        <p className="mt-0.5 text-muted">
          {new Set(prices).size > 1 ? t('storefront.catalog.from', { price }) : price}
        </p>
      </div>
      {children}
    </li>
  );
}
