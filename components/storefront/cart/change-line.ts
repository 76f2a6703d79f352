'use server';

import { refresh } from 'next/cache';
import { changeCartLine, removeCartLine } from '@/lib/engine/cart/cart-lines';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function changeLine(_previous: FormState, data: FormData): Promise<FormState> {
  const state = await submit(data, async (form) => {
    const line = { id: form.text('cartId'), lineId: form.text('lineId') };
    if (form.isChecked('remove')) {
      await asShopper(removeCartLine, line);
    } else {
      const quantity = form.wholeNumber(form.isChecked('stepTo') ? 'stepTo' : 'quantity');
      await asShopper(changeCartLine, form.checked({ ...line, quantity }));
    }
  });
  refresh();
  return state;
}
