import { headers } from 'next/headers';
import type { Wording } from '@/lib/platform/i18n/messages';
import { mallWording } from '@/lib/platform/i18n/read-rewordings';
import { browserLanguage } from './reader-language';

/** The mall's own pages follow the browser. It looks up no store, since some of them say that there is none. */
export async function visitorWording(): Promise<Wording> {
  return mallWording(browserLanguage(await headers()));
}
