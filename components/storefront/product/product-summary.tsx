import type { ReactNode } from 'react';
import { ManufacturerLink } from '@/components/storefront/browsing/manufacturer-link';
import { Slot } from '@/components/storefront/extensions/slot';
import { AboutGift } from '@/components/storefront/gifts/about-gift';
import { BackInStock } from '@/components/storefront/notifications/product-notifications';
import { Extras, WhatItNeeds } from '@/components/storefront/related/dependencies';
import { Members } from '@/components/storefront/related/members';
import { TitleRating } from '@/components/storefront/reviews/product-rating';
import { RichText } from '@/components/storefront/rich-text';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, pageTitle } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { BundleContents } from './bundle-contents';
import { ExternalLink } from './external-link';
import { LowestPrice } from './lowest-price';
import { ProductActions } from './product-actions';
import { ProductDownloads } from './product-downloads';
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
      <TitleRating rating={product.rating} />
      <WhatItNeeds product={product} />

      {product.isGroup || product.externalUrl ? (
        <>
          <LowestPrice product={product} className="mt-4 text-2xl" />
          {product.externalUrl && <ExternalLink url={product.externalUrl} text={product.buttonText} />}
        </>
      ) : (
        <>
          <Purchase product={product} />
          <BackInStock product={product} />
          <ProductActions product={product} />
        </>
      )}

      <Slot name="product.summary" given={{ product }} className="mt-8" />

      <Members product={product} />
      <Extras product={product} />

      <BundleContents product={product} />

      <ProductDownloads product={product} />
      <AboutGift product={product} />

      {product.description && (
        <section className="mt-10 border-line border-t pt-8">
          <h2 className={`${eyebrow} mb-4`}>{t('storefront.product.description')}</h2>
          <RichText html={product.description} className="wrap-break-word" />
        </section>
      )}

      {product.model && (
        <p className="mt-6 text-muted text-sm">{t('storefront.product.model', { model: product.model })}</p>
      )}
    </>
  );
}
