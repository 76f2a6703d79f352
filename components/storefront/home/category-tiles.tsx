import { clsx } from 'clsx';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { ShopSection } from '@/lib/engine/content/home/shop-home';

/** Where no category has a picture, plain tiles look better than a wall of placeholders. */
export function CategoryTiles({ categories }: Pick<ShopSection, 'categories'>): ReactNode {
  const hasPictures = categories.some(({ image }) => image);
  const fillsRowsOfFour = categories.length % 4 === 0 || categories.length === 7;
  return (
    <ul className={clsx('category-tiles grid grid-cols-2', fillsRowsOfFour ? 'lg:grid-cols-4' : 'md:grid-cols-3')}>
      {categories.map(({ slug, name, image }) => (
        <li key={slug} className={clsx('category-tile', hasPictures && 'max-md:first:nth-last-[odd]:col-span-2')}>
          <ShopLink href={categoryPath(slug)} className="group relative block h-full">
            {hasPictures && (
              <Picture
                image={image}
                alt=""
                sizes="(min-width: 48rem) 33vw, 75vw"
                className="category-tile-picture *:transition-transform *:duration-500 motion-safe:group-hover:*:scale-104"
              />
            )}
            <span
              className={clsx(
                'category-tile-name',
                !hasPictures && 'h-full justify-between rounded-card bg-surface p-4 sm:p-6',
              )}
            >
              <span className="line-clamp-2">{name}</span>
              <ArrowRight aria-hidden className="size-4 shrink-0 text-muted group-hover:text-accent rtl:rotate-180" />
            </span>
          </ShopLink>
        </li>
      ))}
    </ul>
  );
}
