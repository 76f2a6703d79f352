'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { checkImport, confirmImport } from '@/lib/engine/transfer/imports';
import { answers } from '@/lib/engine/transfer/options';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';

export async function continueImport(id: string, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const job = await (form.text('intent') === 'import'
      ? asStaff(confirmImport, { id })
      : asStaff(checkImport, { id, ...optionsFrom(form) } as z.input<typeof checkImport.input>));
    redirect(`/admin/import/${job.id}`);
  });
}

function optionsFrom(form: FormReader): object {
  const holds = form.optionalText('holds') ?? undefined;
  const columns = form.list('columns');
  return {
    ...Object.fromEntries(Object.keys(answers.shape).map((name) => [name, form.optionalText(name) ?? undefined])),
    skipBadRows: form.isChecked('skipBadRows'),
    holds,
    // Columns that were chosen for products mean nothing for customers.
    columns: columns.length > 0 && holds === form.text('columnsOf') ? columns : undefined,
    kinds: form.isChecked('offersKinds') ? form.list('kinds') : undefined,
  };
}
