'use server';
import { redirect } from 'next/navigation';
import type { AddressFormat } from '@/components/storefront/address/address-format';
import { addressFormat } from '@/components/storefront/address/address-format';
import { addressFromForm } from '@/components/storefront/address/form-address';
import { addMyAddress, deleteMyAddress, updateMyAddress } from '@/lib/engine/customers/address-book';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { FormReader, submit } from '@/lib/web/forms';

const BOOK = '/account/addresses';

export interface AddressFormState extends FormState {
  format: AddressFormat;
}

export async function formatOfTypedAddress(data: FormData): Promise<AddressFormat> {
  return addressFormat(new FormReader(data).text('address.country'));
}

export async function saveAddress(_previous: AddressFormState, data: FormData): Promise<AddressFormState> {
  const state = await submit(data, async (form) => {
    const id = form.text('id');
    const { address, check } = await addressFromForm(form, 'address');
    check();
    await (id ? asShopper(updateMyAddress, { id, address }) : asShopper(addMyAddress, { address }));
    redirect(await inShopLanguage(BOOK));
  });
  return { ...state, format: await formatOfTypedAddress(data) };
}

/** One that has gone meanwhile is simply missing from the page that follows. */
export async function preferAddress(id: string): Promise<void> {
  await submit(new FormData(), async () => void (await asShopper(updateMyAddress, { id, isDefault: true })));
  redirect(await inShopLanguage(BOOK));
}

export async function removeAddress(id: string): Promise<void> {
  await submit(new FormData(), async () => void (await asShopper(deleteMyAddress, { id })));
  redirect(await inShopLanguage(BOOK));
}
