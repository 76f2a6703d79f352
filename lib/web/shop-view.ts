import { currenciesOf } from '@/lib/platform/money/exchange';
import type { GroupPrices, Store } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { Caller } from '@/lib/platform/operations/run';
import { hostCookie, isOverHttps } from './host-cookies';

/** All that makes one cached copy of a page differ from another. */
export type ShopView = Required<Pick<Caller, 'language' | 'currency'>> & GroupPrices;

/** Programs send these. For a page, middleware sets the language from the address. */
export const LANGUAGE_HEADER = 'galleria-language';
export const CURRENCY_HEADER = 'galleria-currency';
/** The page cache sets this on a request of its own, which has no cookie. No client's is let in. */
export const VIEW_HEADER = 'x-galleria-view';
export const CURRENCY_COOKIE = 'currency';

const SEPARATOR = '~';
const WITHOUT_TAX = 'net';

/** As a segment of a path. */
export const formatView = ({ language, currency, priceList, isTaxExempt }: ShopView): string =>
  [language, currency, priceList, isTaxExempt && WITHOUT_TAX].filter(Boolean).join(SEPARATOR);

export function parseView(segment: string): ShopView {
  const [language = '', currency = '', ...rest] = segment.split(SEPARATOR);
  const priceList = rest.find((part) => part !== WITHOUT_TAX);
  return { language, currency, priceList, isTaxExempt: rest.includes(WITHOUT_TAX) };
}

/** Its pages are for the members of some customer group alone. */
export const isGroupView = ({ priceList, isTaxExempt }: GroupPrices): boolean => Boolean(priceList || isTaxExempt);

const [IN_PLAIN_COOKIES, IN_SECURE_COOKIES] = [false, true].map(
  (secure) => new RegExp(`(?:^|; )${hostCookie(CURRENCY_COOKIE, secure).name}=([A-Z]{3})(?:;|$)`),
);

/**
 * A shopper's choice is remembered by a cookie, and lapses when the store stops offering that currency. No header can ask
 * for a group's prices: those come from a login that has been checked.
 */
export function viewAskedIn(headers: Pick<Headers, 'get'>, store: Store): ShopView {
  const language = headers.get(LANGUAGE_HEADER) ?? '';
  const inCookies = isOverHttps(headers) ? IN_SECURE_COOKIES : IN_PLAIN_COOKIES;
  const currency =
    headers.get(CURRENCY_HEADER)?.toUpperCase() ?? inCookies?.exec(headers.get('cookie') ?? '')?.[1] ?? '';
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
