'use server';

import { redirect } from 'next/navigation';
import type { ChosenRows } from '@/components/admin/list/description';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import type { PriceRule } from '@/lib/engine/catalog/bulk/price-rule';
import { type PriceOutcome, previewRepricing, repriceProducts } from '@/lib/engine/catalog/bulk/reprice';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { listPathOf, selectionOf } from './chosen';

export interface PriceFormState extends FormState {
  preview?: PriceOutcome;
}

function readRule(form: FormReader, currency: string): Partial<PriceRule> & Pick<PriceRule, 'change'> {
  const [change, by] = form.text('change').split(' ');
  const rounding = form.optionalText('rounding');
  return form.checked({
    change: change as PriceRule['change'],
    ...(by === 'percent' ? { percent: form.decimal('percent') } : { amount: form.amount('amount', currency) }),
    ...(rounding && { rounding: rounding as PriceRule['rounding'], ending: form.amount('ending', currency) }),
  });
}

/** A form that carries a preview's id applies that preview. Any other asks for one. */
export async function changePrices(chosen: ChosenRows, _previous: FormState, data: FormData): Promise<PriceFormState> {
  let preview: PriceOutcome | undefined;
  const state = await submit(data, async (form) => {
    const { t, store } = await currentView();
    const input = { ...selectionOf(chosen), ...readRule(form, found(store).currency) };
    const previewId = form.optionalText('previewId');
    if (previewId) {
      const { prices } = await asStaff(repriceProducts, { ...input, previewId });
      await confirmOnNextPage(t('admin.bulk.prices.done', { count: prices }));
      redirect(listPathOf(chosen));
    }
    preview = await asStaff(previewRepricing, input);
  });
  return { ...state, preview };
}
