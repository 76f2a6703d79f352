import { Search, ShoppingBag, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { SearchBox } from '@/components/storefront/search/search-box';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { iconButton, pageWidth } from '@/components/storefront/styles';
import { CartCount } from './cart-count';
import { CategoryBar } from './category-bar';
import { MenuDrawer } from './menu-drawer';
import { ViewMenus } from './view-menus';

export async function Header(): Promise<ReactNode> {
  const { profile, t } = await currentShop();
  return (
    <header className="border-line border-b">
      <div className={`${pageWidth} flex justify-end`}>
        <ViewMenus />
      </div>
      <div className={`${pageWidth} flex min-h-16 items-center gap-1 py-2 lg:min-h-20 lg:gap-2`}>
        <MenuDrawer />
        <ShopLink
          href="/"
          className="me-auto line-clamp-2 font-heading font-semibold text-xl/6 tracking-tight lg:text-3xl"
        >
          {profile.name}
        </ShopLink>
        {/* The search page has a larger form of its own. */}
        <search className="ms-6 me-2 w-72 shrink-0 group-has-[main_search]/page:invisible max-lg:hidden">
          <SearchBox />
        </search>
        <div className="-me-2 flex shrink-0">
          <ShopLink href="/search" aria-label={t('storefront.search.title')} className={`${iconButton} lg:hidden`}>
            <Search aria-hidden strokeWidth={1.6} className="size-5.5" />
          </ShopLink>
          <ShopLink href="/account" aria-label={t('storefront.frame.account')} className={iconButton}>
            <UserRound aria-hidden strokeWidth={1.6} className="size-5.5" />
          </ShopLink>
          <ShopLink href="/cart" className={iconButton}>
            <ShoppingBag aria-hidden strokeWidth={1.6} className="size-5.5" />
            <span className="sr-only">{t('storefront.frame.cart')}</span>
            <CartCount />
          </ShopLink>
        </div>
      </div>
      <CategoryBar />
    </header>
  );
}
