'use server';

import { redirect } from 'next/navigation';
import { editPath } from '@/components/admin/sections';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import type { Group } from '@/lib/engine/segments/grammar';
import { previewSegment, type SegmentPreview } from '@/lib/engine/segments/members';
import { createSegment, updateSegment } from '@/lib/engine/segments/save-segment';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { toProblem } from '@/lib/web/to-problem';

/** Without an `id`, it adds one. */
export async function saveSegment({
  id,
  ...fields
}: {
  id?: string;
  name: string;
  expression: Group;
}): Promise<FormState> {
  return submit(new FormData(), async () => {
    const saved = await (id ? asStaff(updateSegment, { id, ...fields }) : asStaff(createSegment, fields));
    await confirmOnNextPage((await currentTranslator())(id ? 'admin.form.saved' : 'admin.segments.added'));
    if (!id) redirect(editPath('segments', saved.id), 'replace');
  });
}

export async function tryExpression(expression: Group): Promise<SegmentPreview | 'unfinished' | 'countFailed'> {
  return asStaff(previewSegment, { expression }).catch((error: unknown) =>
    toProblem(error).code === 'invalid_input' ? 'unfinished' : 'countFailed',
  );
}
