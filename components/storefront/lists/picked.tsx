import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { productPath, type Query, queryValue } from '@/components/storefront/addresses';
import { variantChoices } from '@/components/storefront/product/variant-choices';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, textLink } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import { getProduct } from '@/lib/engine/search/shop-products';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';
import type { ProductPick } from './paths';

export function pickIn(query: Query): ProductPick {
  const [product = '', variant = '', quantity] = ['product', 'variant', 'quantity'].map((name) =>
    queryValue(query, name),
  );
  return { product, variant, quantity };
}

interface PickedProps {
  title: string;
  pick: ProductPick;
  /** The choice of where it goes. */
  children: ReactNode;
}

export async function Picked({ title, pick, children }: PickedProps): Promise<ReactNode> {
  const [{ t, money }, product] = await Promise.all([
    currentShop(),
    orNotFound(asShopper(getProduct, { slug: pick.product })),
  ]);
  const variant = variantChoices(product, t).variants.find(({ id }) => id === pick.variant) ?? notFound();
  return (
    <div className="mx-auto max-w-md pt-4 sm:pt-10">
      <h1 className={pageTitle}>{title}</h1>
      <div className="my-8 flex items-center gap-4 border-line border-y py-5">
        <Picture
          image={variant.image ?? product.images[0]?.key ?? null}
          alt=""
          sizes="5rem"
          className="size-20 shrink-0 rounded-control"
        />
        <div className="wrap-anywhere min-w-0">
          <p className="font-medium">{product.name}</p>
          <p className="text-muted text-sm">{variant.label}</p>
          <p className="text-sm">{money(variant.price)}</p>
        </div>
      </div>
      {children}
      <p className="mt-8 text-center text-sm">
        <ShopLink href={productPath(product.slug)} className={textLink}>
          {t('storefront.lists.backToProduct')}
        </ShopLink>
      </p>
    </div>
  );
}
