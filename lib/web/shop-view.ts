import type { Store } from '@/lib/platform/operations/define';
import type { Caller } from '@/lib/platform/operations/run';

/** All that makes one cached copy of a page differ from another. */
export type ShopView = Required<Pick<Caller, 'language' | 'currency'>>;

/** Programs send these. For a page, middleware sets the language from the address. */
export const LANGUAGE_HEADER = 'galleria-language';
export const CURRENCY_HEADER = 'galleria-currency';
export const CURRENCY_COOKIE = 'currency';

const SEPARATOR = '~';

/** As a segment of a path. */
export const formatView = ({ language, currency }: ShopView): string => [language, currency].join(SEPARATOR);

export function parseView(segment: string): ShopView {
  const [language = '', currency = ''] = segment.split(SEPARATOR);
  return { language, currency };
}

const CURRENCY_IN_COOKIES = new RegExp(`(?:^|; )${CURRENCY_COOKIE}=([A-Z]{3})(?:;|$)`);

/** A shopper's choice is remembered by a cookie, and lapses when the store stops offering that currency. */
export function viewAskedIn(headers: Pick<Headers, 'get'>, store: Store): ShopView {
  const language = headers.get(LANGUAGE_HEADER) ?? '';
  const currency = headers.get(CURRENCY_HEADER) ?? CURRENCY_IN_COOKIES.exec(headers.get('cookie') ?? '')?.[1] ?? '';
  return {
    language: store.furtherLanguages.includes(language) ? language : store.language,
    currency: Object.hasOwn(store.exchangeRates, currency) ? currency : store.currency,
  };
}
