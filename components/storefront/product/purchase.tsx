import { Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { priceNotes } from './price-notes';
import { type Offer, PurchaseForm } from './purchase-form';
import { variantChoices } from './variant-choices';

/** Words and prices are made here, so that the browser loads neither messages nor currencies. */
export async function Purchase({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const shop = await currentShop();
  const { t, money } = shop;
  const { groups, variants } = variantChoices(product, t);
  const offers = variants.map((variant): Offer => {
    const { values, sku, price, listPrice, inStock, onBackOrder, image } = variant;
    return {
      ...{ values, sku, inStock, onBackOrder, image },
      price: money(price),
      listPrice: listPrice ? money(listPrice) : null,
      ...priceNotes(variant, shop),
    };
  });
  const text = {
    was: t('storefront.catalog.was'),
    breaks: t('storefront.prices.breaks'),
    soldOut: t('storefront.catalog.soldOut'),
    quantity: t('storefront.product.quantity'),
    add: t('storefront.product.add'),
    inStock: t('storefront.product.inStock'),
    onBackOrder: t('storefront.product.onBackOrder'),
    unavailable: t('storefront.product.unavailable'),
    sku: t('storefront.product.sku'),
  };
  const termsDiffer = new Set(variants.map(({ price, inStock }) => inStock && price)).size > 1;
  return (
    <>
      <PurchaseForm slug={product.slug} groups={groups} offers={offers} text={text} />
      {product.shipping === 'free' && (
        <p className="mt-4 flex items-center gap-2 text-muted text-sm">
          <Truck aria-hidden className="size-4" />
          {t('storefront.product.shipsFree')}
        </p>
      )}
      {termsDiffer && (
        <noscript>
          <h2 className="mt-8 font-medium text-sm">{t('storefront.product.prices')}</h2>
          <dl className="mt-2 divide-y divide-line text-sm">
            {variants.map(({ id, label, price, inStock }) => (
              <div key={id} className="flex justify-between gap-4 py-2">
                <dt className="text-muted">{label}</dt>
                <dd className="shrink-0">{inStock ? money(price) : text.soldOut}</dd>
              </div>
            ))}
          </dl>
        </noscript>
      )}
    </>
  );
}
