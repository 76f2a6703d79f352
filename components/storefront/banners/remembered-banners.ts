import { type BannerPlace, bannerPlaces } from '@/lib/engine/content/banners/places';
import type { ShopBanner } from '@/lib/engine/content/banners/shop-banners';

/** Where a shopper's banner is not the one that a cached page holds. Null is none. */
type Differences = Partial<Record<BannerPlace, ShopBanner | null>>;

const KEY = 'galleria.banners.';

export const bannerAt = (banners: ShopBanner[], place: BannerPlace): ShopBanner | null =>
  banners.find((banner) => banner.place === place) ?? null;

export const isSameBanner = (one: ShopBanner | null, other: ShopBanner | null): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

/** Only the differences are kept, so a banner for everybody is never remembered beyond its time. */
export function rememberBanners(own: ShopBanner[], guests: ShopBanner[]): void {
  const differences: Differences = {};
  for (const place of bannerPlaces)
    if (!isSameBanner(bannerAt(own, place), bannerAt(guests, place))) differences[place] = bannerAt(own, place);
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(KEY)) localStorage.removeItem(key);
    if (Object.keys(differences).length > 0)
      localStorage.setItem(KEY + document.documentElement.lang, JSON.stringify(differences));
  } catch {
    // Without storage, each page starts from a guest's banners.
  }
}

/** What `drawingRemembered` makes of a page that holds a guest's banners. */
export function rememberedBanners(guests: ShopBanner[]): ShopBanner[] {
  try {
    const differences: Differences = JSON.parse(localStorage.getItem(KEY + document.documentElement.lang) ?? '{}');
    return [
      ...guests.filter(({ place }) => !(place in differences)),
      ...Object.values(differences).flatMap((one) => one ?? []),
    ];
  } catch {
    return guests;
  }
}

/** A script that follows a slot, and so fills it in before the first paint, long before React runs. */
export const drawingRemembered = (place: BannerPlace): string =>
  `try{let b=JSON.parse(localStorage['${KEY}'+document.documentElement.lang]).${place},s=document.currentScript.previousSibling;` +
  'if(b!==undefined)s.hidden=!b;' +
  "if(b){s.firstChild.ariaLabel=b.title;if(b.button)s.querySelector('a').href=b.button.href;" +
  "for(let p of s.querySelectorAll('[data-part]')){let t=b[p.dataset.part];p.textContent=t?.label??t;p.hidden=!t}}}catch{}";
