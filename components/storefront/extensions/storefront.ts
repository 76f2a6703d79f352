import { currentShop } from '@/components/storefront/shop';
import type { Storefront } from '@/lib/engine/extensions/storefront';
import { inVoiceOf } from '@/lib/platform/i18n/voice';
import { say } from '@/lib/platform/i18n/words';
import type { Call } from '@/lib/web/call';

/** What a configuration's components know of the store. It asks as anyone, unless `ask` is given. */
export async function currentStorefront(ask?: Call): Promise<Storefront> {
  const shop = await currentShop();
  const { profile, language, currency, href, money, date } = shop;
  const voice = { language: profile.language, rewordings: {} };
  return {
    ...{ profile, language, currency, href, money, date },
    ask: ask ?? shop.ask,
    say: (words) => inVoiceOf(voice, () => say(words, shop)),
  };
}
