import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { currentShop, trailTo } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { asGtin } from '@/lib/engine/content/seo/gtin';
import { toDecimal } from '@/lib/platform/money/amounts';
import { plainText, shortened } from '@/lib/platform/text/plain-text';
import { JsonLd } from './json-ld';

// A page carries these twice, once more for React.
const MOST_OFFERS = 50;
const MOST_IMAGES = 10;
const DESCRIPTION_LENGTH = 1000;

export async function ProductJsonLd({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const shop = await currentShop();
  // No crawler gets a group's page, but a browser's price tracker would pass its prices on.
  if (shop.isForGroup) return null;
  const { profile, currency } = shop;
  const { name, model, manufacturer, images, variants, rating } = product;
  const url = profile.url + shop.href(productPath(product.slug));
  const offers = variants.slice(0, MOST_OFFERS).map(({ sku, barcode, price, special, inStock, onBackOrder }) => ({
    '@type': 'Offer',
    url,
    sku: sku ?? undefined,
    gtin: asGtin(barcode),
    price: toDecimal(price, currency),
    priceCurrency: currency,
    priceValidUntil: special?.endsAt ?? undefined,
    availability: `https://schema.org/${onBackOrder ? 'BackOrder' : inStock ? 'InStock' : 'OutOfStock'}`,
  }));
  const only = offers.length === 1 ? offers[0] : undefined;
  const thing = {
    '@type': 'Product',
    name,
    url,
    description: shortened(plainText(product.description), DESCRIPTION_LENGTH) || undefined,
    image: images.slice(0, MOST_IMAGES).map((image) => profile.url + image.url),
    category: trailTo(shop, product).at(-1)?.name,
    brand: manufacturer ? { '@type': 'Brand', name: manufacturer } : undefined,
    mpn: model ?? undefined,
    sku: only?.sku,
    gtin: only?.gtin,
    offers: only ?? offers,
    aggregateRating: rating
      ? { '@type': 'AggregateRating', ratingValue: rating.average, reviewCount: rating.count }
      : undefined,
  };
  return <JsonLd thing={thing} />;
}
