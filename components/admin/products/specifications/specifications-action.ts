'use server';

import { redirect } from 'next/navigation';
import { type EditState, type Opened, submitEdit } from '@/components/admin/products/conflict';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { updateSpecifications } from '@/lib/engine/catalog/specifications/product-values';
import type { AttributeView, SpecificationValue } from '@/lib/engine/catalog/specifications/views';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormReader } from '@/lib/web/forms';

type Changed = Pick<AttributeView, 'code' | 'type'>;

function readValue(form: FormReader, { code, type }: Changed): SpecificationValue {
  const field = `values.${code}`;
  const typed = form.optionalText(field);
  if (typed === null || type === 'text') return typed;
  return type === 'number' ? form.decimal(field) : typed === 'true';
}

/** Only the `changed` values are sent on, so that saving anyway keeps a colleague's others. */
export async function saveSpecifications(opened: Opened, changed: Changed[], data: FormData): Promise<EditState> {
  return submitEdit(opened, data, async (form, target) => {
    const values = form.checked(Object.fromEntries(changed.map((each) => [each.code, readValue(form, each)])));
    const { slug } = await asStaff(updateSpecifications, { ...target, values });
    await confirmOnNextPage((await currentTranslator())('admin.form.saved'));
    if (slug !== opened.slug) redirect(`/admin/products/${encodeURIComponent(slug)}/specifications`, 'replace');
  });
}
