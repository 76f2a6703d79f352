// An address with its custom fields, between a form and an operation.

import { typedFields, valuesInForm } from '@/components/storefront/fields/asked-fields';
import { refuseEverySlip } from '@/components/storefront/fields/every-slip';
import { type FilledAddress, type GivenAddress, givenAddress, postalAddress } from '@/lib/engine/customers/address';
import { checkedAddress } from '@/lib/engine/customers/address-fields';
import { found } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { currentStore } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import type { FormReader } from '@/lib/web/forms';
import { addressValues, typedAddress } from './typed-address';

export async function addressInForm(address: Partial<FilledAddress>, under: string): Promise<FormState['values']> {
  return {
    ...addressValues(address, under),
    ...(await valuesInForm('address', address.customFields, `${under}.customFields`)),
  };
}

/** `check` holds it against its country's format and the store's rules. */
export async function addressFromForm(
  form: FormReader,
  under: string,
): Promise<{ address: GivenAddress; check(): void }> {
  const store = found(await currentStore());
  const customFields = await typedFields(form, 'address', `${under}.customFields`);
  const address = { ...typedAddress(form.values, under), customFields };
  const check = (): void =>
    refuseEverySlip(
      () => form.checked(address),
      () => validate(postalAddress, address, under),
      () => checkedAddress(store, givenAddress.safeParse(address).data ?? address, under),
    );
  return { address, check };
}
