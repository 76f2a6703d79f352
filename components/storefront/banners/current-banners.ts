import { getMyBanners, type ShopBanner } from '@/lib/engine/content/banners/shop-banners';
import { asShopper, inShopLanguage } from '@/lib/web/call';

/** This shopper's, with links that stay in their language. */
export async function currentBanners(cartId: string | undefined): Promise<ShopBanner[]> {
  const { banners } = await asShopper(getMyBanners, { cartId });
  for (const { button } of banners) if (button?.href.startsWith('/')) button.href = await inShopLanguage(button.href);
  return banners;
}
