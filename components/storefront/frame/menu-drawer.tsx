import { Menu, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { categoryPath } from '@/components/storefront/addresses';
import { categoriesIn, currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, iconButton } from '@/components/storefront/styles';

export const MENU_ID = 'menu';
const topLink = 'block py-2 font-heading font-semibold text-lg hover:underline';

/** A native popover, which opens and closes without JavaScript. Deeper categories are on their parent's page. */
export async function MenuDrawer(): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  return (
    <>
      <button
        type="button"
        popoverTarget={MENU_ID}
        aria-label={t('storefront.frame.menu')}
        className={`${iconButton} -ms-2 lg:hidden`}
      >
        <Menu aria-hidden strokeWidth={1.6} className="size-5.5" />
      </button>
      <nav
        id={MENU_ID}
        popover="auto"
        aria-label={t('storefront.frame.menu')}
        className="me-auto h-dvh w-96 max-w-[86vw] overscroll-contain border-line border-e bg-page px-6 pb-8 text-ink backdrop:bg-black/50"
      >
        <div className="sticky top-0 flex h-16 items-center justify-between bg-page">
          <p className={eyebrow}>{t('storefront.frame.shop')}</p>
          <button
            type="button"
            popoverTarget={MENU_ID}
            aria-label={t('storefront.frame.closeMenu')}
            className={`${iconButton} -me-2`}
          >
            <X aria-hidden strokeWidth={1.6} className="size-5.5" />
          </button>
        </div>
        <ul className="divide-y divide-line *:py-2">
          <li>
            <ShopLink href="/products" className={topLink}>
              {t('storefront.catalog.all')}
            </ShopLink>
          </li>
          {categoriesIn(shop, null).map(({ slug, name }) => (
            <li key={slug}>
              <ShopLink href={categoryPath(slug)} className={topLink}>
                {name}
              </ShopLink>
              <ul className="empty:hidden">
                {categoriesIn(shop, slug).map((child) => (
                  <li key={child.slug}>
                    <ShopLink href={categoryPath(child.slug)} className="block py-2 ps-4 text-muted hover:text-ink">
                      {child.name}
                    </ShopLink>
                  </li>
                ))}
              </ul>
            </li>
          ))}
        </ul>
      </nav>
    </>
  );
}
