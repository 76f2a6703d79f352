import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { CompareOnCard } from '@/components/storefront/compare/compare-controls';
import { LowestPrice } from '@/components/storefront/product/lowest-price';
import { CardRating } from '@/components/storefront/reviews/product-rating';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';

interface ProductCardProps {
  product: ShopProduct;
  priority: boolean;
}

/** The one card of every list and theme. Its link covers it, so a control inside needs `relative z-10`. */
export async function ProductCard({ product, priority }: ProductCardProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const { slug, name, images, variants } = product;
  const cheapest = variants.reduce((least, variant) => (variant.price < least.price ? variant : least));
  const isSoldOut = !variants.some(({ inStock }) => inStock);
  return (
    <li className="product-card group relative">
      <Picture
        image={images[0]?.key}
        alt=""
        sizes="(min-width: 80rem) 22rem, (min-width: 48rem) 33vw, 50vw"
        priority={priority}
        className={clsx(
          'product-card-picture *:transition-transform *:duration-500 motion-safe:group-hover:*:scale-104',
          isSoldOut && '*:opacity-60',
        )}
      />
      <div className="product-card-text">
        <h3 className="product-card-name line-clamp-2">
          <ShopLink href={productPath(slug)} className="-outline-offset-2 after:absolute after:inset-0">
            {name}
          </ShopLink>
        </h3>
        <LowestPrice product={product} className="product-card-price" />
        <CardRating rating={product.rating} />
      </div>
      {(isSoldOut || cheapest.listPrice) && (
        <span
          className={clsx(
            'product-card-badge pointer-events-none absolute',
            isSoldOut ? 'bg-page text-ink' : 'bg-accent text-on-accent',
          )}
        >
          {t(isSoldOut ? 'storefront.catalog.soldOut' : 'storefront.catalog.sale')}
        </span>
      )}
      <CompareOnCard product={product} />
    </li>
  );
}
