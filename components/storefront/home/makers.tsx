import type { ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';
import { Picture } from '@/components/ui/picture';
import type { ShopSection } from '@/lib/engine/content/home/shop-home';

export function Makers({ manufacturers }: Pick<ShopSection, 'manufacturers'>): ReactNode {
  return (
    <ul className="makers flex flex-wrap">
      {manufacturers.map(({ slug, name, image }) => (
        <li key={slug} className="maker grow basis-2/5 sm:basis-1/4 lg:basis-1/7">
          <ShopLink
            href={`/manufacturers/${encodeURIComponent(slug)}`}
            className="flex h-full min-h-24 flex-col items-center justify-center gap-2 p-4 text-center hover:underline"
          >
            {image && <Picture image={image} alt="" sizes="8rem" fit="contain" className="h-14 w-28 bg-transparent!" />}
            {name}
          </ShopLink>
        </li>
      ))}
    </ul>
  );
}
