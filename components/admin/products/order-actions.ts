'use server';

import { redirect } from 'next/navigation';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { orderCategories } from '@/lib/engine/catalog/order-categories';
import { orderAttributes } from '@/lib/engine/catalog/specifications/attributes';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function saveOrder(
  panel: 'categories' | 'attributes',
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const keys = form.list('keys');
    if (panel === 'categories') await asStaff(orderCategories, { categories: keys });
    else await asStaff(orderAttributes, { attributes: keys });
    await confirmOnNextPage((await currentTranslator())('admin.order.saved'));
    redirect(panel === 'categories' ? '/admin/categories' : '/admin/attributes');
  });
}
