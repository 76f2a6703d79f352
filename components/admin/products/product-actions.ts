'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { describeFields, staffFieldsOf } from '@/components/admin/custom-fields/described';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { deleteProduct } from '@/lib/engine/catalog/listings';
import { createProduct, updateProduct } from '@/lib/engine/catalog/save-product';
import { found } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { type EditState, type Opened, submitEdit } from './conflict';
import { readProductForm } from './read-product-form';

export async function addProduct(data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { t, store } = await currentView();
    const input = readProductForm(form, found(store).currency, describeFields(await staffFieldsOf('product')));
    const { slug } = await asStaff(createProduct, input as z.input<typeof createProduct.input>);
    await confirmOnNextPage(t('admin.products.added'));
    redirect(editPath('products', slug), 'replace');
  });
}

export async function saveProduct(opened: Opened, data: FormData): Promise<EditState> {
  return submitEdit(opened, data, async (form, target) => {
    const { t, store } = await currentView();
    const input = readProductForm(form, found(store).currency, describeFields(await staffFieldsOf('product')));
    const { slug, variants } = await asStaff(updateProduct, {
      ...input,
      ...target,
      removeVariants: form.list('removeVariants'),
    });
    const hasStockMoved = input.variants.some(
      ({ id, stock, stockWas }) =>
        stockWas !== undefined && variants.some((saved) => saved.id === id && saved.stock !== stock),
    );
    await confirmOnNextPage(t(hasStockMoved ? 'admin.products.savedWithMoves' : 'admin.form.saved'));
    if (slug !== opened.slug) redirect(editPath('products', slug), 'replace');
  });
}

export async function removeProduct(product: string): Promise<FormState> {
  return submit(new FormData(), async () => {
    await asStaff(deleteProduct, { product });
    await confirmOnNextPage((await currentTranslator())('admin.products.deleted', { count: 1 }));
    redirect('/admin/products', 'replace');
  });
}
