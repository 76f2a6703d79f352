import { Search, ShoppingBag, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { iconButton, pageWidth } from '@/components/storefront/styles';
import { CartCount } from './cart-count';
import { CategoryBar } from './category-bar';
import { MenuDrawer } from './menu-drawer';

export async function Header(): Promise<ReactNode> {
  const { profile, t } = await currentShop();
  return (
    <header className="border-line border-b">
      <div className={`${pageWidth} flex min-h-16 items-center gap-1 py-2 lg:min-h-20 lg:gap-2`}>
        <MenuDrawer />
        <a href="/" className="me-auto line-clamp-2 font-heading font-semibold text-xl/6 tracking-tight lg:text-3xl">
          {profile.name}
        </a>
        {/* The search page has a larger form of its own. */}
        <search className="ms-6 me-2 w-72 shrink-0 group-has-[main_search]/page:invisible max-lg:hidden">
          <form action="/search" className="relative">
            <input
              type="search"
              name="q"
              aria-label={t('storefront.search.label')}
              placeholder={t('storefront.search.label')}
              className="h-10 w-full rounded-button bg-surface ps-4 pe-10 text-sm placeholder:text-muted"
            />
            <span className="absolute end-0 top-0">
              <button type="submit" aria-label={t('storefront.search.submit')} className={iconButton}>
                <Search aria-hidden className="size-4" />
              </button>
            </span>
          </form>
        </search>
        <div className="-me-2 flex shrink-0">
          <a href="/search" aria-label={t('storefront.search.title')} className={`${iconButton} lg:hidden`}>
            <Search aria-hidden strokeWidth={1.6} className="size-5.5" />
          </a>
          <a href="/account" aria-label={t('storefront.frame.account')} className={iconButton}>
            <UserRound aria-hidden strokeWidth={1.6} className="size-5.5" />
          </a>
          <a href="/cart" className={iconButton}>
            <ShoppingBag aria-hidden strokeWidth={1.6} className="size-5.5" />
            <span className="sr-only">{t('storefront.frame.cart')}</span>
            <CartCount />
          </a>
        </div>
      </div>
      <CategoryBar />
    </header>
  );
}
