import { currenciesOf } from '@/lib/platform/money/exchange';
import type { Store } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { Caller } from '@/lib/platform/operations/run';

/** All that makes one cached copy of a page differ from another. */
export type ShopView = Required<Pick<Caller, 'language' | 'currency'>> & Pick<Caller, 'priceList'>;

/** Programs send these. For a page, middleware sets the language from the address. */
export const LANGUAGE_HEADER = 'galleria-language';
export const CURRENCY_HEADER = 'galleria-currency';
export const CURRENCY_COOKIE = 'currency';

const SEPARATOR = '~';

/** As a segment of a path. */
export const formatView = ({ language, currency, priceList }: ShopView): string =>
  [language, currency, priceList].filter(Boolean).join(SEPARATOR);

export function parseView(segment: string): ShopView {
  const [language = '', currency = '', priceList] = segment.split(SEPARATOR);
  return { language, currency, priceList };
}

const CURRENCY_IN_COOKIES = new RegExp(`(?:^|; )${CURRENCY_COOKIE}=([A-Z]{3})(?:;|$)`);

/**
 * A shopper's choice is remembered by a cookie, and lapses when the store stops offering that currency. No header can ask
 * for a price list: only middleware adds one, from a login that it has checked.
 */
export function viewAskedIn(headers: Pick<Headers, 'get'>, store: Store): ShopView {
  const language = headers.get(LANGUAGE_HEADER) ?? '';
  const currency =
    headers.get(CURRENCY_HEADER)?.toUpperCase() ?? CURRENCY_IN_COOKIES.exec(headers.get('cookie') ?? '')?.[1] ?? '';
  return {
    language: store.furtherLanguages.includes(language) ? language : store.language,
    currency: Object.hasOwn(store.exchangeRates, currency) ? currency : store.currency,
  };
}

/** A program that asked for one currency must not be handed amounts in another. */
export function requireOfferedCurrency(headers: Pick<Headers, 'get'>, store: Store): void {
  const asked = headers.get(CURRENCY_HEADER)?.toUpperCase();
  const offered = currenciesOf(store);
  if (!asked || offered.includes(asked)) return;
  throw invalidField('Galleria-Currency', 'currencyNotOffered', { choices: offered.join(', ') });
}
