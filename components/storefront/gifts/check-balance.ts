'use server';

import { checkGiftCard } from '@/lib/engine/pricing/gifts/cards';
import { formatMoney } from '@/lib/platform/money/amounts';
import { asShopper, currentWording } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function checkBalance(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { t, language } = await currentWording();
    const { ending, balance, currency } = await asShopper(checkGiftCard, { giftCode: form.text('giftCode') });
    return t('storefront.gifts.balance.answer', { ending, balance: formatMoney(balance, currency, language) });
  });
}
