import type { Shop } from '@/components/storefront/shop';
import type { Offer } from '@/lib/engine/catalog/prices/offers';
import { wholeDayAt } from '@/lib/platform/time/wall-clock';

export interface PriceNotes {
  /** Under the price: until when it holds or whose it is, and that it has had its tax taken off. */
  priceNote: string | null;
  breaks: { from: string; each: string }[];
}

function noteOn({ special, isGroupPrice }: Offer, { t, profile, date, dateAndTime }: Shop): string | null {
  if (!special?.endsAt) return isGroupPrice ? t('storefront.prices.groupPrice') : null;
  const lastDay = wholeDayAt(special.endsAt, profile.timeZone, 'end');
  return lastDay
    ? t('storefront.prices.lastDay', { date: date(lastDay) })
    : t('storefront.prices.endsAt', { time: dateAndTime(special.endsAt) });
}

export function priceNotes(offer: Offer, shop: Shop): PriceNotes {
  const { t, money, showsNetPrices } = shop;
  const notes = [noteOn(offer, shop), showsNetPrices && t('storefront.prices.withoutTax')];
  return {
    priceNote: notes.filter(Boolean).join(' · ') || null,
    breaks: offer.breaks.map(({ quantity, price }) => ({
      from: t('storefront.prices.from', { quantity }),
      each: t('storefront.prices.each', { price: money(price) }),
    })),
  };
}
