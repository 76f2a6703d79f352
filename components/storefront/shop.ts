import { store, view } from 'next/root-params';
import { cache } from 'react';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import type { StoreProfile } from '@/lib/engine/tenancy/read-settings';
import { getStore } from '@/lib/engine/tenancy/settings';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { type Wording, wordingFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { asAnyone, asStaff, type Call } from '@/lib/web/call';
import { fromMemory } from '@/lib/web/page-cache/kept-answers';
import type { StorefrontParams } from '@/lib/web/routing';
import { isGroupView, parseView } from '@/lib/web/shop-view';
import { previewedLook } from './themes/previewed-look';

export interface Shop extends Wording {
  profile: StoreProfile;
  /** Each followed by those inside it. */
  categories: CategoryView[];
  currency: string;
  /** The page is drawn for the members of a customer group. */
  isForGroup: boolean;
  showsNetPrices: boolean;
  /** Runs an operation as anyone. */
  ask: Call;
  /** The same, from memory until the store changes: for what many pages show. */
  recall: Call;
  /** One of the store's own addresses, in this language. */
  href(path: string): string;
  /** In the shopper's currency, unless another is given. */
  money(amount: number, currency?: string): string;
  date(instant: string): string;
  dateAndTime(instant: string): string;
}

// The zone is named, because the shopper may be in another.
const CLOCK = {
  year: 'numeric',
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
  timeZoneName: 'short',
} as const;

/** The store that is being rendered, read once for each page. It needs only the path, so a cached page may use it. */
export const currentShop = cache(async (): Promise<Shop> => {
  const params = { store: String(await store()), view: String(await view()) };
  const theme = await previewedLook();
  if (!theme) return shopAt(params);
  // Staff can preview a store that is closed for maintenance.
  const shop = await shopAt(params, asStaff);
  return { ...shop, profile: { ...shop.profile, theme } };
});

export async function shopAt(params: StorefrontParams, caller?: Call): Promise<Shop> {
  const [ask, recall] = [caller ?? asAnyone(params), caller ?? fromMemory(params)];
  const { language, currency, ...groupPrices } = parseView(params.view);
  const [profile, tree] = await Promise.all([recall(getStore, {}), recall(getCategoryTree, {})]);
  return {
    profile,
    categories: tree.items,
    ...wordingFor(language, await openStoreBySlug(params.store)),
    currency,
    isForGroup: isGroupView(groupPrices),
    showsNetPrices: groupPrices.isTaxExempt === true,
    ask,
    recall,
    href: (path) => pathInLanguage(profile, language, path),
    money: (amount, other = currency) => formatMoney(amount, other, language),
    date: (instant) =>
      new Date(instant).toLocaleDateString(language, { dateStyle: 'long', timeZone: profile.timeZone }),
    dateAndTime: (instant) => new Date(instant).toLocaleString(language, { ...CLOCK, timeZone: profile.timeZone }),
  };
}

/** With null, those at the top. */
export function categoriesIn({ categories }: Shop, parent: string | null): CategoryView[] {
  return categories.filter((category) => category.parent === parent);
}

/** From the top down to the deepest category that the product is in. */
export function trailTo({ categories }: Shop, product: { categories: string[] }): CategoryView['ancestors'] {
  const [deepest] = categories
    .filter(({ slug }) => product.categories.includes(slug))
    .sort((a, b) => b.ancestors.length - a.ancestors.length);
  return deepest ? [...deepest.ancestors, deepest] : [];
}
