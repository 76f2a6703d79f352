import type { ReactNode } from 'react';
import { ManufacturerLink } from '@/components/storefront/browsing/manufacturer-link';
import { CompareOnPage } from '@/components/storefront/compare/compare-controls';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, pageTitle } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { Purchase } from './purchase';

/** What stands beside the pictures. */
export async function ProductSummary({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <>
      {product.manufacturer && (
        <p className={`${eyebrow} mb-3`}>
          <ManufacturerLink product={product} />
        </p>
      )}

      <h1 className={pageTitle}>{product.name}</h1>

      <Purchase product={product} />

      <CompareOnPage product={product} />

      {product.description && (
        <section className="mt-10 border-line border-t pt-8">
          <h2 className={`${eyebrow} mb-4`}>{t('storefront.product.description')}</h2>
          {/* A description is sanitised when it is saved. */}
          <div className="rich-text wrap-break-word" dangerouslySetInnerHTML={{ __html: product.description }} />
        </section>
      )}

      {product.model && (
        <p className="mt-6 text-muted text-sm">{t('storefront.product.model', { model: product.model })}</p>
      )}
    </>
  );
}
