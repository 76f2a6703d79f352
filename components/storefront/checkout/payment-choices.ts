import type { PaymentOffer } from '@/lib/engine/pricing/offers';
import type { Wording } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { MethodChoice } from './method-picker';

export function paymentChoices(offers: PaymentOffer[], currency: string, { t, language }: Wording): MethodChoice[] {
  return offers.map(({ code, name, instructions, fee, isTest }) => ({
    code,
    name,
    description: instructions,
    price: fee > 0 ? t('storefront.checkout.fee', { fee: formatMoney(fee, currency, language) }) : undefined,
    badge: isTest ? t('storefront.checkout.test') : undefined,
  }));
}
