'use server';

import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { listListPrices } from '@/lib/engine/catalog/prices/read-breaks';
import { deleteListQuantity, setListPrices } from '@/lib/engine/catalog/prices/save-breaks';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { cellNamed, type GridQuery, type GridRows } from './cells';

export async function readGridRows(id: string, { q, shown, page }: GridQuery): Promise<GridRows> {
  const priced = shown === 'all' ? undefined : shown === 'priced';
  return asStaff(listListPrices, { id, q, priced, page, limit: ROWS_PER_PAGE });
}

/** `data` holds the changed cells alone, and errors come back under their names. */
export async function saveCells(id: string, data: FormData): Promise<FormState> {
  const names = [...data.keys()];
  const state = await submit(data, async (form) => {
    const { t, store } = await currentView();
    const prices = names.map((name) => ({
      ...cellNamed(name),
      price: form.optionalAmount(name, found(store).currency),
    }));
    await asStaff(setListPrices, form.checked({ id, prices }));
    await confirmOnNextPage(t('admin.form.saved'));
  });
  const cellAt = (field: string): string => names[Number(/^prices\.(\d+)\./.exec(field)?.[1])] ?? field;
  const errors = Object.entries(state.errors).map(([field, message]) => [cellAt(field), message]);
  return { ...state, values: {}, errors: Object.fromEntries(errors) };
}

export async function removeColumn(id: string, quantity: number): Promise<FormState> {
  return submit(new FormData(), async () => {
    await asStaff(deleteListQuantity, { id, quantity });
    await confirmOnNextPage((await currentView()).t('admin.form.deleted'));
  });
}
