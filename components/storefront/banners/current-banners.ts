import type { Shop } from '@/components/storefront/shop';
import { getMyBanners, type ShopBanner } from '@/lib/engine/content/banners/shop-banners';
import { asShopper, inShopLanguage } from '@/lib/web/call';

/** Their links stay in the shopper's language. */
function linked(banners: ShopBanner[], inLanguage: (path: string) => string | Promise<string>): Promise<ShopBanner[]> {
  return Promise.all(
    banners.map(async (banner) => {
      const { button } = banner;
      if (!button?.href.startsWith('/')) return banner;
      return { ...banner, button: { ...button, href: await inLanguage(button.href) } };
    }),
  );
}

export async function currentBanners(cartId: string | undefined): Promise<ShopBanner[]> {
  return linked((await asShopper(getMyBanners, { cartId })).banners, inShopLanguage);
}

/** Those of a guest of whom nothing is known, which a cached page may hold. */
export async function guestBanners({ recall, href }: Shop): Promise<ShopBanner[]> {
  return linked((await recall(getMyBanners, {})).banners, href);
}
