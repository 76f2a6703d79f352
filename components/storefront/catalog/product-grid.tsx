import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { currentShop, type Shop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { Price } from './price';

const FIRST_ROW = 4;

interface ProductGridProps {
  products: ShopProduct[];
  /** Whether its first row is on the first screen. */
  leadsPage?: boolean;
}

export async function ProductGrid({ products, leadsPage = false }: ProductGridProps): Promise<ReactNode> {
  const shop = await currentShop();
  return (
    <ul className="grid grid-cols-2 gap-x-4 gap-y-8 sm:gap-x-6 sm:gap-y-12 md:grid-cols-3 lg:grid-cols-4">
      {products.map((product, index) => (
        <ProductCard key={product.id} shop={shop} product={product} priority={leadsPage && index < FIRST_ROW} />
      ))}
    </ul>
  );
}

interface ProductCardProps {
  shop: Shop;
  product: ShopProduct;
  priority: boolean;
}

function ProductCard({ shop: { t, money }, product, priority }: ProductCardProps): ReactNode {
  const { slug, name, images, variants } = product;
  const cheapest = variants.reduce((least, variant) => (variant.price < least.price ? variant : least));
  const hasOnePrice = variants.every(({ price }) => price === cheapest.price);
  const isSoldOut = !variants.some(({ inStock }) => inStock);
  const price = money(cheapest.price);
  return (
    <li className="group relative">
      <Picture
        image={images[0]?.key}
        alt=""
        sizes="(min-width: 80rem) 18rem, (min-width: 64rem) 25vw, (min-width: 48rem) 33vw, 50vw"
        priority={priority}
        className={clsx(
          'aspect-square rounded-card *:transition-transform *:duration-500 motion-safe:group-hover:*:scale-104',
          isSoldOut && '*:opacity-60',
        )}
      />
      <h3 className="mt-3 line-clamp-2 font-medium text-sm sm:mt-4 sm:text-base">
        <ShopLink href={productPath(slug)} className="-outline-offset-2 after:absolute after:inset-0">
          {name}
        </ShopLink>
      </h3>
      <Price
        price={hasOnePrice ? price : t('storefront.catalog.from', { price })}
        listPrice={cheapest.listPrice ? money(cheapest.listPrice) : null}
        wasLabel={t('storefront.catalog.was')}
        className="mt-1 text-ink/80 text-sm sm:text-base"
      />
      {(isSoldOut || cheapest.listPrice) && (
        <span
          className={clsx(
            'pointer-events-none absolute start-3 top-3 rounded-button px-2.5 py-1 font-medium text-xs',
            isSoldOut ? 'bg-page text-ink' : 'bg-accent text-on-accent',
          )}
        >
          {t(isSoldOut ? 'storefront.catalog.soldOut' : 'storefront.catalog.sale')}
        </span>
      )}
    </li>
  );
}
