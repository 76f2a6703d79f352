import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { compareAction } from '@/components/storefront/compare/compared';
import { lowestPriceOf } from '@/components/storefront/product/lowest-price';
import { currentShop, type Shop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { type Card, ProductCards } from './product-cards';

const FIRST_ROW = 4;

interface ProductGridProps {
  products: ShopProduct[];
  /** Whether its first row is on the first screen. */
  leadsPage?: boolean;
}

function cardOf(shop: Shop, product: ShopProduct): Card {
  const { t, href } = shop;
  const { id, slug, name, images, variants, rating } = product;
  const { price, listPrice } = lowestPriceOf(shop, product);
  return {
    ...{ id, href: href(productPath(slug)), name, price, compareLabel: t('storefront.compare.addNamed', { name }) },
    ...(images[0] && { image: images[0].key }),
    ...(listPrice && { listPrice }),
    ...(!variants.some(({ inStock }) => inStock) && { isSoldOut: true }),
    ...(rating && {
      rating: {
        average: rating.average,
        label: t('storefront.reviews.outOfFive', { rating: rating.average }),
        shortCount: t('storefront.reviews.shortCount', { count: rating.count }),
        count: t('storefront.reviews.count', { count: rating.count }),
      },
    }),
  };
}

/** It has as many columns as its container has room for, whatever stands beside it. */
export async function ProductGrid({ products, leadsPage = false }: ProductGridProps): Promise<ReactNode> {
  const shop = await currentShop();
  return (
    <div className="@container">
      <ul className="product-grid">
        <ProductCards
          cards={products.map((product) => cardOf(shop, product))}
          urgent={leadsPage ? FIRST_ROW : 0}
          words={{
            was: shop.t('storefront.catalog.was'),
            soldOut: shop.t('storefront.catalog.soldOut'),
            sale: shop.t('storefront.catalog.sale'),
          }}
          compareAction={compareAction(shop.language)}
        />
      </ul>
    </div>
  );
}
