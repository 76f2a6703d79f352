'use server';

import { redirect } from 'next/navigation';
import { savePick } from '@/components/storefront/lists/save-pick';
import { addCartLine } from '@/lib/engine/cart/cart-lines';
import { getProduct } from '@/lib/engine/search/shop-products';
import { Problem } from '@/lib/platform/operations/problem';
import { asShopper, currentTranslator, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { currentOrNewCart } from '@/lib/web/shopper-cart';
import { variantChoices, variantWith } from './variant-choices';

/**
 * The form sends the options that were chosen, because without JavaScript it cannot know the variant's id. Its other
 * buttons save that variant to a list.
 */
export async function addToCart(_previous: FormState, data: FormData): Promise<FormState> {
  const t = await currentTranslator();
  const state = await submit(data, async (form) => {
    const quantity = form.checked(form.wholeNumber('quantity'));
    const { groups, variants } = variantChoices(await asShopper(getProduct, { slug: form.text('slug') }), t);
    const chosen = groups.map(({ field }) => form.text(field));
    const variant = variantWith(variants, chosen);
    if (!variant) throw new Problem('not_found', { field: 'variantId' });
    const { saveTo } = form.values;
    if (saveTo)
      return savePick(saveTo, { product: form.text('slug'), variant: variant.id, quantity: String(quantity) });
    await asShopper(addCartLine, { id: (await currentOrNewCart()).id, variantId: variant.id, quantity });
    redirect(await inShopLanguage('/cart'));
  });
  return state.errors.variantId ? { ...state, message: t('storefront.product.noSuchVariant') } : state;
}
