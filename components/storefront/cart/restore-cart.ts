'use server';

import { redirect } from 'next/navigation';
import { cartPath } from '@/components/storefront/addresses';
import { restoreRemindedCart } from '@/lib/engine/marketing/reminders/return-to-cart';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { currentOrNewCart } from '@/lib/web/shopper-cart';

export async function restoreCart(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const cartId = (await currentOrNewCart()).id;
    const { short } = await asShopper(restoreRemindedCart, { token: form.text('token'), cartId });
    redirect(await inShopLanguage(cartPath(short)));
  });
}
