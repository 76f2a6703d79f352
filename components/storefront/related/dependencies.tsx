import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { ExtraRow } from './extra-row';
import { NeededProducts } from './needed-products';
import { relatedTo } from './related-to';

/** On a dependent product's own page. */
export async function WhatItNeeds({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { needs } = await relatedTo(product.slug);
  if (!needs) return null;
  return (
    <p className="mt-5 rounded-card bg-surface p-4 text-sm leading-relaxed">
      <NeededProducts needs={needs} />
    </p>
  );
}

export async function Extras({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const [{ t }, { dependents }] = await Promise.all([currentShop(), relatedTo(product.slug)]);
  if (dependents.length === 0) return null;
  return (
    <section className="mt-8">
      <h2 className={`${eyebrow} mb-3`}>{t('storefront.related.dependents')}</h2>
      <ul className="space-y-3">
        {dependents.map((dependent) => (
          <ExtraRow key={dependent.id} product={dependent} />
        ))}
      </ul>
      <p className="mt-2 text-muted text-xs">{t('storefront.related.addInCart')}</p>
    </section>
  );
}
