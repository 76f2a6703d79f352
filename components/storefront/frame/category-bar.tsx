import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { dropdown, dropdownLink, pageWidth } from '@/components/storefront/styles';
import { MENU_ID } from './menu-drawer';

const MOST_IN_BAR = 7;
const entry =
  'flex items-center gap-1 border-transparent border-b-2 pt-1 pb-3.5 hover:border-accent group-hover:border-accent';

/** On wide screens. Categories that do not fit are in the drawer. */
export async function CategoryBar(): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const top = categoriesIn(shop, null);
  return (
    <nav aria-label={t('storefront.frame.categories')} className={`${pageWidth} max-lg:hidden`}>
      <ul className="-mb-px flex gap-8 font-medium text-sm">
        <li className="shrink-0">
          <ShopLink href="/products" className={entry}>
            {t('storefront.catalog.all')}
          </ShopLink>
        </li>
        {top.slice(0, MOST_IN_BAR).map(({ slug, name }) => {
          const inside = categoriesIn(shop, slug);
          return (
            <li key={slug} className="group relative min-w-0 max-w-48">
              <ShopLink href={categoryPath(slug)} className={entry}>
                <span className="truncate">{name}</span>
                {inside.length > 0 && <ChevronDown aria-hidden className="size-3.5 shrink-0 text-muted" />}
              </ShopLink>
              {inside.length > 0 && (
                <ul
                  className={`${dropdown} -start-5 hidden max-h-[70vh] overflow-y-auto font-normal group-focus-within:block group-hover:block group-nth-[n+6]:start-auto group-nth-[n+6]:end-0`}
                >
                  {inside.map((child) => (
                    <li key={child.slug}>
                      <ShopLink href={categoryPath(child.slug)} className={dropdownLink}>
                        {child.name}
                      </ShopLink>
                    </li>
                  ))}
                </ul>
              )}
            </li>
          );
        })}
        {top.length > MOST_IN_BAR && (
          <li className="shrink-0">
            <button type="button" popoverTarget={MENU_ID} className={entry}>
              {t('storefront.frame.more')}
            </button>
          </li>
        )}
      </ul>
    </nav>
  );
}
