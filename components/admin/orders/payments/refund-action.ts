'use server';

import type { z } from 'zod';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { refundOrder } from '@/lib/engine/orders/payments/refund-order';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

type RefundInput = z.input<typeof refundOrder.input>;

export async function sendRefund(
  { currency, ...seen }: Pick<RefundInput, 'number' | 'expectedRefundable'> & { currency: string },
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (typed) => {
    const { t, money } = await currentView();
    const { status, byHand, amount } = await asStaff(
      refundOrder,
      typed.checked({
        ...seen,
        amount: typed.amount('amount', currency),
        paymentId: typed.text('paymentId'),
        against: typed.text('against') as RefundInput['against'],
        downloadLines: typed.list('downloadLines'),
        giftLines: typed.list('giftLines'),
        coversSpentGifts: typed.isChecked('coversSpentGifts'),
        reason: typed.text('reason'),
        byHand: typed.isChecked('byHand'),
        notify: typed.isChecked('notify'),
      }),
    );
    const outcome = byHand ? 'recorded' : status === 'done' ? 'sent' : 'pending';
    await confirmOnNextPage(t(`admin.orders.refund.${outcome}`, { amount: money(amount, currency) }));
  });
}
