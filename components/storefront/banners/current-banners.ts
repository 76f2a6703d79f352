import type { Shop } from '@/components/storefront/shop';
import { previewedLook } from '@/components/storefront/themes/previewed-look';
import { getMyBanners, type ShopBanner } from '@/lib/engine/content/banners/shop-banners';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import { keptPart } from '@/lib/web/page-cache/kept-parts';

/** Their links stay in the shopper's language. */
async function linked(banners: ShopBanner[], href: (path: string) => string | Promise<string>): Promise<ShopBanner[]> {
  for (const { button } of banners) if (button?.href.startsWith('/')) button.href = await href(button.href);
  return banners;
}

export async function currentBanners(cartId: string | undefined): Promise<ShopBanner[]> {
  return linked((await asShopper(getMyBanners, { cartId })).banners, inShopLanguage);
}

/** Those of a guest of whom nothing is known, which a cached page may hold. */
export async function guestBanners({ profile, language, ask, href }: Shop): Promise<ShopBanner[]> {
  const read = async (): Promise<ShopBanner[]> => linked((await ask(getMyBanners, {})).banners, href);
  // A preview asks as staff.
  return (await previewedLook()) ? read() : keptPart(profile.slug, `banners/${language}`, read);
}
