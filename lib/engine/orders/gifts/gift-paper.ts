import { linesOfText } from '@/lib/engine/mail/variables';
import { certificateEnd } from '@/lib/engine/pricing/gifts/certificate-promotions';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type Gift, requireCode } from './gift-rows';

/** What a gift's PDF and its mail say, in its own language. */
export interface GiftPaper {
  kind: Gift['kind'];
  title: string;
  /** A card's balance, or what a certificate is good for. */
  worth: string;
  code: string;
  to: string;
  from: string;
  message: string[];
  howToUse: string;
  /** How long it is good, or where a card's balance can be seen. */
  terms: string;
  url: string;
}

export async function paperOf({ db, store }: StoreContext, gift: Gift): Promise<GiftPaper> {
  const { kind, language, promotionId, balance, currency } = gift;
  const t = translatorFor(language);
  const lastMoment = promotionId ? await certificateEnd(db, promotionId) : null;
  const until = lastMoment?.toLocaleDateString(language, { dateStyle: 'long', timeZone: store.timeZone });
  return {
    kind,
    title: t(`gifts.kinds.${kind}`),
    worth: balance === null ? gift.offer : formatMoney(balance, currency, language),
    code: await requireCode(db, gift),
    to: gift.recipientName,
    from: gift.senderName,
    message: linesOfText(gift.message),
    howToUse: t(`gifts.howToUse.${kind}`),
    terms:
      kind === 'card'
        ? t('gifts.cardTerms', { currency, url: urlInLanguage(store, language, '/gift-cards') })
        : until
          ? t('gifts.certificateUntil', { until })
          : t('gifts.certificateTerms'),
    url: urlInLanguage(store, language),
  };
}
