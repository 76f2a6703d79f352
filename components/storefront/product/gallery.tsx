import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { PICTURE_FIELD } from './show-picture';

const MOST_BESIDE = 6;
const SIZES = '(min-width: 80rem) 40rem, (min-width: 48rem) 52vw, 100vw';

interface GalleryProps {
  product: ShopProduct;
  /** On a wide screen. */
  thumbnails?: 'below' | 'beside';
}

/** Each thumbnail is a radio button that shows its own large picture, so the gallery needs no JavaScript. */
export async function Gallery({ product: { images, name }, thumbnails = 'below' }: GalleryProps): Promise<ReactNode> {
  const { t } = await currentShop();
  if (images.length <= 1) {
    const [only] = images;
    return (
      <Picture
        image={only?.key}
        alt={only?.alt || name}
        sizes={SIZES}
        priority
        fit="contain"
        className="aspect-square rounded-card"
      />
    );
  }
  const isBeside = thumbnails === 'beside' && images.length <= MOST_BESIDE;
  const numbered = images.map((image, index) => ({ ...image, number: index + 1 }));
  return (
    <fieldset
      aria-label={t('storefront.product.pictures')}
      className={clsx(
        'grid grid-cols-5 gap-3',
        isBeside ? 'lg:grid-cols-[4.5rem_minmax(0,1fr)] lg:grid-rows-[repeat(6,auto)_1fr]' : 'lg:grid-cols-6',
      )}
    >
      {numbered.map(({ key, alt, number }) => (
        <div key={number} className="group contents">
          <Picture
            image={key}
            alt={alt || name}
            sizes={SIZES}
            priority={number === 1}
            fit="contain"
            className={clsx(
              'order-first col-span-full aspect-square rounded-card group-not-has-checked:hidden',
              isBeside && 'lg:col-start-2 lg:row-span-full',
            )}
          />
          <label className="relative overflow-hidden rounded-control ring-ink ring-offset-2 ring-offset-page has-checked:ring-1 has-focus-visible:ring-3">
            <input
              type="radio"
              name={PICTURE_FIELD}
              value={key}
              aria-label={t('storefront.product.picture', { number, count: images.length })}
              defaultChecked={number === 1}
              className="absolute inset-0 z-10 size-full cursor-pointer opacity-0"
            />
            <Picture image={key} alt="" sizes="6rem" className="aspect-square" />
          </label>
        </div>
      ))}
    </fieldset>
  );
}
