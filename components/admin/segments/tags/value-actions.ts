'use server';

import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView } from '@/components/admin/view';
import { setCustomerTagValues, type ValuedTag } from '@/lib/engine/segments/tags/customer-values';
import type { TagView } from '@/lib/engine/segments/tags/read-tags';
import { tagSegment } from '@/lib/engine/segments/tags/tag-segment';
import { invalidField } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { readValue, taggingField } from './value-fields';

/** Only what differs from `shown` is sent, so a value that a program has set since then stays. */
export async function saveCustomerTags(
  id: string,
  shown: ValuedTag[],
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const view = await currentView();
    const changes = shown.flatMap((tag) => {
      const value = readValue(view, form, tag, `values.${tag.code}`);
      return JSON.stringify(value) === JSON.stringify(tag.value) ? [] : [[tag.code, value] as const];
    });
    await asStaff(setCustomerTagValues, { id, values: Object.fromEntries(changes) });
    await confirmOnNextPage(view.t('admin.form.saved'));
  });
}

export async function tagWholeSegment(tag: TagView, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const view = await currentView();
    const value = readValue(view, form, tag, taggingField(tag));
    // A forgotten field must not wipe the tag for a whole segment.
    if (value === null) throw invalidField(taggingField(tag), 'required');
    const change = { [taggingField(tag)]: value };
    await asStaff(tagSegment, { code: tag.code, segmentId: form.text('segmentId'), ...change });
    await confirmOnNextPage(view.t('admin.customer-tags.taggingStarted'));
  });
}
