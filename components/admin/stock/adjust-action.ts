'use server';

import { z } from 'zod';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { adjustStock, MOST_IN_AN_ADJUSTMENT } from '@/lib/engine/catalog/staff-stock';
import { found } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { adjustments } from './adjustments';

const quantity = z.int().min(1, 'aboveZero').max(MOST_IN_AN_ADJUSTMENT);

export async function saveAdjustment(variantId: string, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { reason, sign } = found(adjustments.find(({ code }) => code === form.text('reason')));
    const units = validate(quantity, form.checked(form.wholeNumber('change')), 'change');
    const { stock } = await asStaff(adjustStock, { variantId, reason, change: sign * units, note: form.text('note') });
    await confirmOnNextPage((await currentTranslator())('admin.stock.adjusted', { stock }));
  });
}
