'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { deleteProduct } from '@/lib/engine/catalog/listings';
import { createProduct, updateProduct } from '@/lib/engine/catalog/save-product';
import { found } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { readProductForm } from './read-product-form';

/** `product` is the slug that it was opened under, or null for a new one. */
export async function saveProduct(product: string | null, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { t, store } = await currentView();
    const input = readProductForm(form, found(store).currency);
    const { slug, variants } = product
      ? await asStaff(updateProduct, { ...input, product, removeVariants: form.list('removeVariants') })
      : await asStaff(createProduct, input as z.input<typeof createProduct.input>);
    const hasStockMoved = input.variants.some(
      ({ id, stock, stockWas }) =>
        stockWas !== undefined && variants.some((saved) => saved.id === id && saved.stock !== stock),
    );
    const saved = hasStockMoved ? 'admin.products.savedWithMoves' : 'admin.form.saved';
    await confirmOnNextPage(t(product ? saved : 'admin.products.added'));
    if (slug !== product) redirect(editPath('products', slug), 'replace');
  });
}

export async function removeProduct(product: string): Promise<FormState> {
  return submit(new FormData(), async () => {
    await asStaff(deleteProduct, { product });
    await confirmOnNextPage((await currentTranslator())('admin.products.deleted', { count: 1 }));
    redirect('/admin/products', 'replace');
  });
}
