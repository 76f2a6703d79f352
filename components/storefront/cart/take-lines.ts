'use server';

import { RedirectType, redirect } from 'next/navigation';
import { readLines } from '@/components/embed/contract';
import { cartPath } from '@/components/storefront/addresses';
import { topUpCart } from '@/lib/engine/cart/loose-lines';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { currentOrNewCart } from '@/lib/web/shopper-cart';
import { isShort, itemCount } from './lines';

/** A shopper goes on to the checkout only with exactly what they brought. Otherwise they see their cart first. */
export async function takeLines(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const lines = readLines(form.text('lines'));
    const { cart, short } = await asShopper(topUpCart, { id: (await currentOrNewCart()).id, lines });
    const isAsBrought = short === 0 && itemCount(cart.lines) === itemCount(lines) && !cart.lines.some(isShort);
    // In this page's place, so that the back button leads to where the shopper came from.
    redirect(await inShopLanguage(isAsBrought ? '/checkout' : cartPath(short)), RedirectType.replace);
  });
}
