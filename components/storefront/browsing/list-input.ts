import type { z } from 'zod';
import type { Shop } from '@/components/storefront/shop';
import type { listQuery } from '@/lib/engine/search/browsing/list-query';
import { MAX_AMOUNT, parseTypedAmount, toTypedAmount } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { dayRange } from '@/lib/platform/operations/fields';
import { type Filter, type ListChoices, valuesOf } from './list-choices';

export type ListInput = z.input<typeof listQuery>;

export function priceTyped({ currency, language }: Shop, typed: string | undefined): number | undefined {
  const price = parseTypedAmount(typed ?? '', currency, language);
  return price !== null && price <= MAX_AMOUNT ? price : undefined;
}

const dayTyped = (typed: string | undefined): string | undefined => dayRange.from.safeParse(typed).data;

/** Why a typed filter is left out, if it is. */
export function complaintAbout(shop: Shop, [name, typed]: Filter): string | undefined {
  const { t, currency, language } = shop;
  if ((name === 'min' || name === 'max') && priceTyped(shop, typed) === undefined) {
    const example = toTypedAmount(Math.round(12.5 * 10 ** currencyDigits(currency)), currency, language);
    return t('storefront.filters.unreadPrice', { typed, example });
  }
  if ((name === 'from' || name === 'to') && !dayTyped(typed)) return t('storefront.filters.unreadDay', { typed });
  return undefined;
}

export function inputOf(shop: Shop, choices: ListChoices): ListInput {
  const { q, sort, page } = choices;
  return {
    q,
    sort,
    page,
    category: shop.categories.find(({ slug }) => slug === valuesOf(choices, 'category')[0])?.slug,
    tags: valuesOf(choices, 'tag').join(),
    manufacturer: valuesOf(choices, 'manufacturer').join(),
    minPrice: priceTyped(shop, valuesOf(choices, 'min')[0]),
    maxPrice: priceTyped(shop, valuesOf(choices, 'max')[0]),
    inStock: valuesOf(choices, 'stock').length > 0,
    addedFrom: dayTyped(valuesOf(choices, 'from')[0]),
    addedTo: dayTyped(valuesOf(choices, 'to')[0]),
  };
}
