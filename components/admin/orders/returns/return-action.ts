'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { createReturn } from '@/lib/engine/orders/returns/staff-returns';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** The form names each quantity by its line's id. */
export async function makeReturn(
  number: string,
  lineIds: string[],
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  let sent: string[] = [];
  const state = await submit(data, async (typed) => {
    const lines = lineIds
      .map((lineId) => ({ lineId, quantity: typed.optionalWholeNumber(lineId) ?? 0 }))
      .filter(({ quantity }) => quantity !== 0);
    sent = lines.map(({ lineId }) => lineId);
    const { rma } = await asStaff(
      createReturn,
      typed.checked({
        number,
        lines,
        reason: typed.text('reason'),
        status: typed.isChecked('received') ? ('received' as const) : ('approved' as const),
        restock: typed.isChecked('restock'),
        countsEarlierRefund: typed.isChecked('countsEarlierRefund'),
        notify: typed.isChecked('notify'),
      }),
    );
    await confirmOnNextPage((await currentTranslator())('admin.returns.new.done', { rma }));
  });
  const inForm = (field: string): string =>
    field.replace(/^lines\.(\d+)\.quantity$/, (_, at) => sent[Number(at)] ?? field);
  return {
    ...state,
    errors: Object.fromEntries(Object.entries(state.errors).map(([field, text]) => [inForm(field), text])),
  };
}
