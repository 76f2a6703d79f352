import { cache } from 'react';
import { DEFAULT_LANGUAGE, type Translator, translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { type Actor, holdsPrivilege, type Privilege } from '@/lib/platform/operations/access';
import { isAdmitted } from '@/lib/platform/operations/admit';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { currentCaller } from '@/lib/web/call';

/** What a screen needs in order to put figures into words, and to offer only what its reader may do. */
export interface View {
  t: Translator;
  /** Null on the mall's hostname. */
  store: Store | null;
  language: string;
  timeZone: string;
  actor: Actor;
  may(operation: Operation): boolean;
  holds(privilege: Privilege): boolean;
  /** In the store's currency, unless another is given. */
  money(amount: number, currency?: string): string;
  date(instant: string): string;
  dateTime(instant: string): string;
}

export const currentView = cache(async (): Promise<View> => {
  const caller = await currentCaller('staff');
  const { store, actor } = caller;
  const language = store?.language ?? DEFAULT_LANGUAGE;
  const timeZone = store?.timeZone ?? 'UTC';
  const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone });
  const times = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  return {
    t: translatorFor(language),
    store,
    language,
    timeZone,
    actor,
    may: (operation) => isAdmitted(operation, caller),
    holds: (privilege) => holdsPrivilege(actor, privilege, store),
    money: (amount, currency = found(store).currency) => formatMoney(amount, currency, language),
    date: (instant) => dates.format(new Date(instant)),
    dateTime: (instant) => times.format(new Date(instant)),
  };
});
