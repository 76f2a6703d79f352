'use server';

import { z } from 'zod';
import type { FieldDescription } from '@/components/admin/form/description';
import { readFields } from '@/components/admin/form/read-fields';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { postalAddress } from '@/lib/engine/customers/address';
import { changeShippingAddress } from '@/lib/engine/orders/edit-order';
import { validate } from '@/lib/platform/operations/validate';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** The operation takes any postcode from a program. One that a person has typed is checked, as at checkout. */
export async function correctAddress(
  number: string,
  fields: FieldDescription[],
  _previous: FormState,
  data: FormData,
): Promise<FormState> {
  return submit(data, async (typed) => {
    const { shippingAddress } = validate(z.object({ shippingAddress: postalAddress }), readFields(typed, fields));
    await asStaff(changeShippingAddress, { number, shippingAddress });
    await confirmOnNextPage((await currentTranslator())('admin.orders.address.done'));
  });
}
