import { cache } from 'react';
import type { Wording } from '@/lib/platform/i18n/messages';
import { formatDecimal, formatPercent } from '@/lib/platform/i18n/numbers';
import { formatMoney } from '@/lib/platform/money/amounts';
import { type Actor, holdsPrivilege, type Privilege } from '@/lib/platform/operations/access';
import { isAdmitted } from '@/lib/platform/operations/admit';
import type { Operation, Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { currentCaller } from '@/lib/web/call';

/** What a screen needs in order to put figures into words, and to offer only what its reader may do. */
export interface View extends Wording {
  /** Null on the mall's hostname. */
  store: Store | null;
  timeZone: string;
  actor: Actor;
  may(operation: Operation): boolean;
  holds(privilege: Privilege): boolean;
  /** In the store's currency, unless another is given. */
  money(amount: number, currency?: string): string;
  decimal(value: string | number): string;
  percent(value: string | number): string;
  date(instant: string): string;
  dateTime(instant: string): string;
}

export const currentView = cache(async (): Promise<View> => {
  const caller = await currentCaller('staff');
  const { store, actor } = caller;
  const { language, messages, t } = found(caller.reader);
  const timeZone = store?.timeZone ?? 'UTC';
  const dates = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone });
  const times = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  return {
    t,
    messages,
    store,
    language,
    timeZone,
    actor,
    may: (operation) => isAdmitted(operation, caller),
    holds: (privilege) => holdsPrivilege(actor, privilege, store),
    money: (amount, currency = found(store).currency) => formatMoney(amount, currency, language),
    decimal: (value) => formatDecimal(value, language),
    percent: (value) => formatPercent(value, language),
    date: (instant) => dates.format(new Date(instant)),
    dateTime: (instant) => times.format(new Date(instant)),
  };
});
