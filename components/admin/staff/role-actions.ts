'use server';
import { redirect } from 'next/navigation';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { gridCells } from '@/lib/engine/access/abilities';
import { createRole, updateRole } from '@/lib/engine/access/roles';
import { privileges } from '@/lib/platform/operations/access';
import { roleOperations } from '@/lib/platform/operations/registry';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** `code` is null for a new role. */
export async function saveRole(code: string | null, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const ruled = (ruling: string): string[] =>
      roleOperations()
        .map(({ name }) => name)
        .filter((name) => form.text(`ruling.${name}`) === ruling);
    const fields = {
      name: form.text('name'),
      rights: withReading(form.list('rights')),
      privileges: privileges.filter((privilege) => form.list('privileges').includes(privilege)),
      allow: ruled('allow'),
      deny: ruled('deny'),
    };
    await (code ? asStaff(updateRole, { code, ...fields }) : asStaff(createRole, fields));
    await confirmOnNextPage((await currentTranslator())(code ? 'admin.form.saved' : 'admin.roles.added'));
    if (!code) redirect('/admin/roles');
  });
}

/** A panel that cannot be read cannot be worked in. */
function withReading(cells: string[]): string[] {
  const reads = cells.map((cell) => cell.replace(/:.*/, ':read'));
  return [...cells, ...gridCells().filter((cell) => reads.includes(cell))];
}
