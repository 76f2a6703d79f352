import { optionsLabel } from '@/components/storefront/cart/lines';
import type { CartView } from '@/lib/engine/cart/price-cart';
import type { TenderedCard } from '@/lib/engine/pricing/gifts/tender';
import { MOST_GIFTS_A_LINE } from '@/lib/engine/pricing/gifts/ties';
import type { Translator, Wording } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';

type Money = (amount: number) => string;

/** A cart's gifts and gift cards in words, for the checkout form. */
export interface GiftQuote {
  due: number;
  /** Whether there is anything left that a further card could pay for. */
  hasRoom: boolean;
  cards: { id: string; name: string; remark: string }[];
  /** `path` begins the names of its recipient's fields. */
  units: { path: string; name: string }[];
}

export function tenderedRows(
  { giftCards, due }: CartView,
  t: Translator,
  money: Money,
): { label: string; amount: string }[] {
  const rows = giftCards
    .filter(({ amount }) => amount > 0)
    .map(({ ending, amount }) => ({ label: t('gifts.cardEnding', { ending }), amount: money(-amount) }));
  return rows.length > 0 ? [...rows, { label: t('storefront.gifts.leftToPay'), amount: money(due) }] : [];
}

export function giftQuote(cart: CartView, { t, language }: Wording): GiftQuote {
  const money: Money = (amount) => formatMoney(amount, cart.currency, language);
  function remarkOn({ amount, balance, currency }: TenderedCard): string {
    if (balance === 0) return t('validation.emptyGiftCard');
    if (currency !== cart.currency) return t('validation.giftCardCurrency', { currency });
    if (amount === 0) return t('storefront.gifts.paysNothing');
    if (amount === balance) return t('storefront.gifts.paysAll', { amount: money(amount) });
    return t('storefront.gifts.pays', { amount: money(amount), left: money(balance - amount) });
  }
  const gifts = cart.lines.filter(({ gift }) => gift);
  return {
    due: cart.due,
    hasRoom: cart.due > gifts.reduce((sum, { total }) => sum + total, 0),
    cards: cart.giftCards.map((card) => ({
      id: card.id,
      name: t('gifts.cardEnding', { ending: card.ending }),
      remark: remarkOn(card),
    })),
    units: gifts.flatMap((line) => {
      const name = [line.name, optionsLabel(line)].filter(Boolean).join(' · ');
      const count = Math.min(line.quantity, MOST_GIFTS_A_LINE);
      return Array.from({ length: count }, (_, at) => ({
        path: `recipients.${line.id}.${at}`,
        name: count > 1 ? t('storefront.gifts.unit', { name, unit: at + 1, count }) : name,
      }));
    }),
  };
}
