'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { setBundleParts } from '@/lib/engine/catalog/bundles/save-bundle';
import { proposeBundlePrice } from '@/lib/engine/catalog/bundles/staff-bundles';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';

export interface NamedBundle {
  product: string;
  variantId: string;
}

export async function saveParts(bundle: NamedBundle, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const parts = form
      .list('part')
      .map((variantId, at) => ({ variantId, quantity: form.wholeNumber(`parts.${at}.quantity`) }));
    await asStaff(setBundleParts, form.checked({ ...bundle, parts }));
    await confirmOnNextPage((await currentView()).t('admin.form.saved'));
  });
}

async function proposedPrice(bundle: NamedBundle, form: FormReader): Promise<number> {
  const { currency } = found((await currentView()).store);
  const less = form.optionalText('lessPercent')
    ? { lessPercent: form.decimal('lessPercent') }
    : { lessAmount: form.optionalAmount('lessAmount', currency) ?? 0 };
  return (await asStaff(proposeBundlePrice, form.checked({ ...bundle, ...less }))).price;
}

/** Its message is the price, in words. */
export async function previewPrice(bundle: NamedBundle, data: FormData): Promise<FormState> {
  return submit(data, async (form) => (await currentView()).money(await proposedPrice(bundle, form)));
}

export async function applyPrice(bundle: NamedBundle, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { t, money } = await currentView();
    const price = await proposedPrice(bundle, form);
    await asStaff(updateProduct, { product: bundle.product, variants: [{ id: bundle.variantId, price }] });
    await confirmOnNextPage(t('admin.bundle.priced', { price: money(price) }));
    return money(price);
  });
}
