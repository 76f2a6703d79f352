import { clsx } from 'clsx';
import { Heart, ShoppingBag, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { WISH_LISTS } from '@/components/storefront/lists/paths';
import { SearchBox } from '@/components/storefront/search/search-box';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { iconButton } from '@/components/storefront/styles';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { imageShape } from '@/lib/platform/files/served-images';
import { CartCount } from './cart-count';

interface Placed {
  /** For its place in the theme's header. */
  className?: string;
}

/** The logo, the name or both, as the link home. */
export async function StoreMark({ className }: Placed): Promise<ReactNode> {
  const { name, theme } = (await currentShop()).profile;
  const showsName = theme.showsName || !theme.logo;
  return (
    <ShopLink href="/" className={clsx('flex min-w-0 items-center gap-2 lg:gap-3', className)}>
      {theme.logo && (
        <img
          src={imageUrl(theme.logo, showsName ? 160 : 800)}
          {...(await imageShape(theme.logo))}
          alt={showsName ? '' : name}
          className={clsx('store-logo w-auto object-contain', showsName ? 'max-w-20' : 'min-w-0 max-w-40 lg:max-w-64')}
        />
      )}
      {showsName && <span className="store-name line-clamp-2 py-1 lg:max-w-md">{name}</span>}
    </ShopLink>
  );
}

/** It gives way to the search page's own, larger form. */
export function HeaderSearch({ className }: Placed): ReactNode {
  return (
    <search
      className={clsx(
        'header-search group-has-[main_search]/page:invisible max-lg:group-has-[main_search]/page:hidden',
        className,
      )}
    >
      <SearchBox />
    </search>
  );
}

export async function HeaderActions({ className }: Placed): Promise<ReactNode> {
  const { t, profile } = await currentShop();
  return (
    <div className={clsx('-me-2 flex shrink-0', className)}>
      {profile.offersWishLists && (
        <ShopLink
          href={WISH_LISTS}
          aria-label={t('storefront.wishLists.title')}
          className={`${iconButton} max-sm:hidden`}
        >
          <Heart aria-hidden strokeWidth={1.6} className="size-5.5" />
        </ShopLink>
      )}
      <ShopLink href="/account" aria-label={t('storefront.frame.account')} className={iconButton}>
        <UserRound aria-hidden strokeWidth={1.6} className="size-5.5" />
      </ShopLink>
      <ShopLink href="/cart" className={iconButton}>
        <ShoppingBag aria-hidden strokeWidth={1.6} className="size-5.5" />
        <span className="sr-only">{t('storefront.frame.cart')}</span>
        <CartCount />
      </ShopLink>
    </div>
  );
}
