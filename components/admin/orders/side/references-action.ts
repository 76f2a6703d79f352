'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import type { FieldDescription } from '@/components/admin/form/description';
import { readFields } from '@/components/admin/form/read-fields';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { updateOrder } from '@/lib/engine/orders/edit-order';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

type Typed = Omit<z.input<typeof updateOrder.input>, 'number'> & { oneOffs?: { name: string; value: string }[] };

/** One-off fields are typed as a list, and one that has left it is removed. */
export async function saveReferences(
  id: string,
  fields: FieldDescription[],
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (form) => {
    const { newNumber, oneOffs, customFields: defined }: Typed = readFields(form, fields);
    const opened = fields.flatMap((field) => (field.kind === 'pairs' ? field.pairs : []));
    const customFields = oneOffs && {
      ...defined,
      ...Object.fromEntries(opened.map(({ name }) => [name, null])),
      ...Object.fromEntries(oneOffs.map(({ name, value }) => [name.trim(), value])),
    };
    const { number } = await asStaff(updateOrder, { number: id, newNumber, customFields });
    await confirmOnNextPage((await currentTranslator())('admin.form.saved'));
    if (newNumber !== undefined) redirect(`/admin/orders/${encodeURIComponent(number ?? id)}`);
  });
}
