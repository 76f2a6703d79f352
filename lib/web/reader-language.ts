import { interfaceLanguageOf } from '@/lib/platform/i18n/catalogues';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/voice';
import type { Actor } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { LANGUAGE_HEADER } from './shop-view';

type RequestHeaders = Pick<Headers, 'get'>;

/** Best first. */
function acceptedLanguages(headers: RequestHeaders): string[] {
  return (headers.get('accept-language') ?? '')
    .split(',', 20)
    .map((entry) => {
      const [code = '', weight = '1'] = entry.trim().split(/\s*;\s*q=/);
      return { code: code.slice(0, 35), weight: Number(weight) };
    })
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ code }) => code);
}

function firstWithMessages(wishes: (string | null | undefined)[]): string {
  return wishes.map((code) => code && interfaceLanguageOf(code)).find(Boolean) || DEFAULT_LANGUAGE;
}

export const browserLanguage = (headers: RequestHeaders): string => firstWithMessages(acceptedLanguages(headers));

/** Their own choice, or else what their program or browser asks for, or else the store's. */
export function staffLanguage(actor: Actor, headers: RequestHeaders, store: Store | null): string {
  const chosen = actor.kind === 'staff' ? actor.language : null;
  return firstWithMessages([chosen, headers.get(LANGUAGE_HEADER), ...acceptedLanguages(headers), store?.language]);
}
