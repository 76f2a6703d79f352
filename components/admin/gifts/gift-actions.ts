'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { adjustGiftCard } from '@/lib/engine/orders/gifts/handle-gifts';
import { setProductGift } from '@/lib/engine/pricing/gifts/gift-products';
import type { GiftTie } from '@/lib/engine/pricing/gifts/ties';
import { amount } from '@/lib/platform/operations/fields';
import { validate } from '@/lib/platform/operations/validate';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function adjustBalance(
  { currency, ...seen }: { id: string; currency: string; expectedBalance: number },
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const { t, money } = await currentView();
    const size = validate(amount, form.checked(form.amount('change', currency)), 'change');
    const change = form.text('direction') === 'take' ? -size : size;
    const { balance } = await asStaff(adjustGiftCard, { ...seen, change, note: form.text('note') });
    await confirmOnNextPage(t('admin.gifts.adjusted', { balance: money(balance ?? 0, currency) }));
  });
}

/** A choice is blank, `card`, or a promotion's id. */
function tieOf(choice: string): GiftTie | null {
  if (!choice) return null;
  return choice === 'card' ? { kind: 'card', promotionId: null } : { kind: 'certificate', promotionId: choice };
}

export async function saveTies(
  product: string,
  variantIds: string[],
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const variants = variantIds.flatMap((variantId) => {
      const tie = tieOf(form.text(variantId));
      return tie ? { variantId, ...tie } : [];
    });
    await asStaff(setProductGift, { product, gift: tieOf(form.text('gift')), variants });
    await confirmOnNextPage((await currentTranslator())('admin.form.saved'));
  });
}
