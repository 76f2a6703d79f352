import { Fragment, type ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { textLink } from '@/components/storefront/styles';
import type { Needs } from '@/lib/engine/catalog/relations/needs';

/** A sentence that says what a dependent product is sold with, each name a link. */
export async function NeededProducts({ needs: { products, more } }: { needs: Needs }): Promise<ReactNode> {
  const { t, language } = await currentShop();
  if (products.length === 0) return t('storefront.related.needsUnsold');
  const others = more > 0 ? [t('storefront.related.others', { count: more })] : [];
  const parts = new Intl.ListFormat(language, { type: 'disjunction' }).formatToParts([
    ...products.map(({ slug }) => slug),
    ...others,
  ]);
  return (
    <>
      {t('storefront.related.needs')}{' '}
      {parts.map(({ value }, at) => {
        const product = products.find(({ slug }) => slug === value);
        if (!product) return <Fragment key={String(at)}>{value}</Fragment>;
        return (
          <ShopLink key={product.slug} href={productPath(product.slug)} className={textLink}>
            {product.name}
          </ShopLink>
        );
      })}
    </>
  );
}
