import type { MessageValues } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { RuleKind, RuleSide } from './rule-kinds';

export const reasonCodes = [
  'unknown',
  'off',
  'early',
  'expired',
  'noCoupon',
  'couponOff',
  'couponEarly',
  'couponExpired',
  'usedUp',
  'signIn',
  'notForShopper',
  'usedByShopper',
  'noGoods',
  'shortOfAmount',
  'shortOfUnits',
  'shortOfOneProduct',
  'excludedShips',
  'sameOffer',
  'outdone',
  'nothingOff',
] as const;

export type ReasonCode = (typeof reasonCodes)[number];

export interface DecidingRule {
  kind: RuleKind;
  side: RuleSide;
}

/** Why a promotion or a coupon takes nothing off. */
export interface Reason {
  code: ReasonCode;
  amount?: number;
  count?: number;
  date?: Date;
  /** The promotions that won. */
  rivals?: string[];
  rule?: DecidingRule;
}

/** The coupon is good, but this basket does better without it, or as well. It stays in the cart, and is not spent. */
export const isHarmless = ({ code }: Reason): boolean => ['sameOffer', 'outdone', 'nothingOff'].includes(code);

/** What fills the gaps in the reason's message. */
export function valuesOf(
  { amount = 0, count = 0, date, rivals = [] }: Reason,
  { store, currency, language }: Pick<StoreContext, 'store' | 'currency' | 'language'>,
): MessageValues {
  return {
    amount: formatMoney(amount, currency, language),
    count,
    date: date?.toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short', timeZone: store.timeZone }) ?? '',
    rivals: new Intl.ListFormat(language).format(rivals),
  };
}
