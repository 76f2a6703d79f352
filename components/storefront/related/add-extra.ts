'use server';

import { refresh } from 'next/cache';
import { addCartLine } from '@/lib/engine/cart/cart-lines';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function addExtra(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(addCartLine, { id: form.text('cartId'), variantId: form.text('variantId'), quantity: 1 });
    refresh();
  });
}
