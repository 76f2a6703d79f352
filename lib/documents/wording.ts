import type { Printable } from '@/lib/engine/orders/documents/particulars';
import type { Translator } from '@/lib/platform/i18n/messages';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';

/** Words, amounts and dates in the order's language. */
export interface Wording {
  t: Translator;
  money(amount: number): string;
  day(instant: string): string;
}

export function wordingOf({ language, currency, timeZone }: Printable): Wording {
  return {
    t: translatorFor(language),
    money: (amount) => formatMoney(amount, currency, language),
    day: (instant) => new Date(instant).toLocaleDateString(language, { dateStyle: 'long', timeZone }),
  };
}

export const titleOf = (paper: Printable): string =>
  `${translatorFor(paper.language)(`documentKinds.${paper.kind}`)} ${paper.number}`;
