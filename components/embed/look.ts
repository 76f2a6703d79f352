import { themeStyle } from '@/components/ui/theme-style';
import type { Theme } from '@/lib/engine/tenancy/theme';
import { directionOf } from '@/lib/platform/i18n/direction';
import type { Wording } from '@/lib/platform/i18n/messages';
import type { Store } from '@/lib/platform/operations/define';
import type { Call } from '@/lib/web/call';
import { HAND_OVER_PATH, type Look } from './contract';

/** A store, as a guest sees it in one language and currency. */
export interface Outlet extends Wording {
  store: Store;
  /** Set if the tag names one that the store offers. */
  chosenCurrency?: string;
  ask: Call;
  /** The whole address of one of the store's pages. */
  url(path: string): string;
  money(amount: number): string;
}

/** The page decides what a rem is, and a font could only be added to the page itself. */
function styleOf(theme: Theme): Look['style'] {
  const { colorScheme, ...variables } = themeStyle(theme);
  const inPixels = (value: unknown): string => String(value).replace(/^([\d.]+)rem$/, (_, rems) => `${rems * 16}px`);
  return {
    'color-scheme': String(colorScheme),
    ...Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, inPixels(value)])),
  };
}

export function lookOf({ store, t, language, chosenCurrency, url }: Outlet, theme: Theme): Look {
  return {
    storeUrl: store.url,
    storeName: store.name,
    language,
    direction: directionOf(language),
    style: styleOf(theme),
    cartUrl: url('/cart'),
    handOverUrl: url(`${HAND_OVER_PATH}?${chosenCurrency ? `currency=${chosenCurrency}&` : ''}lines=`),
    words: {
      add: t('storefront.product.add'),
      buy: t('storefront.embed.buy'),
      choose: t('storefront.embed.choose'),
      view: t('storefront.embed.view'),
      soldOut: t('storefront.catalog.soldOut'),
      unavailable: t('storefront.product.unavailable'),
      onBackOrder: t('storefront.product.onBackOrder'),
      was: t('storefront.catalog.was'),
      sale: t('storefront.catalog.sale'),
      cart: t('storefront.frame.cart'),
      cartTitle: t('storefront.cart.title'),
      empty: t('storefront.cart.emptyTitle'),
      subtotal: t('storefront.embed.subtotal'),
      estimate: t('storefront.cart.estimate'),
      checkout: t('storefront.cart.checkout'),
      continue: t('storefront.cart.continue'),
      close: t('storefront.embed.close'),
      remove: t('storefront.cart.remove'),
      gone: t('storefront.embed.gone'),
      full: t('storefront.embed.full'),
      handedOver: t('storefront.embed.handedOver', { store: store.name }),
      toStoreCart: t('storefront.embed.toStoreCart', { store: store.name }),
    },
  };
}
