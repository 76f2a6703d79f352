'use server';

import { redirect } from 'next/navigation';
import { findPanel } from '@/components/admin/panels';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { found } from '@/lib/platform/operations/problem';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { fieldsOf } from './description';
import { readFields } from './read-fields';

export async function createItem(panel: string, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (typed) => {
    const view = await currentView();
    const form = found(findPanel(panel)?.form);
    const { operation, done, next } = found(form.create);
    const result = await asStaff(operation, readFields(typed, fieldsOf(await form.cards(view))));
    await confirmOnNextPage(view.t(done));
    redirect(next(result));
  });
}

export async function updateItem(panel: string, key: string, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (typed) => {
    const view = await currentView();
    const form = found(findPanel(panel)?.form);
    const { load, identify, operations, keyField } = found(form.edit);
    const input = {
      ...form.base,
      ...readFields(typed, fieldsOf(await form.cards(view, await load(key)))),
      ...identify(key),
    };
    let newKey = key;
    for (const operation of operations) {
      const saved = await asStaff(operation, input);
      if (keyField) newKey = Object(saved)[keyField] ?? newKey;
    }
    await confirmOnNextPage(view.t('admin.form.saved'));
    if (newKey !== key) redirect(editPath(panel, newKey), 'replace');
  });
}

export async function deleteItem(panel: string, key: string): Promise<FormState> {
  return submit(new FormData(), async () => {
    const { remove, identify } = found(findPanel(panel)?.form?.edit);
    await asStaff(found(remove).operation, identify(key));
    await confirmOnNextPage((await currentTranslator())('admin.form.deleted'));
    redirect(`/admin/${panel}`, 'replace');
  });
}
