'use server';
import { redirect } from 'next/navigation';
import { typedAddress } from '@/components/storefront/checkout/address-fields';
import { addMyAddress, deleteMyAddress, updateMyAddress } from '@/lib/engine/customers/address-book';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

const BOOK = '/account/addresses';

export async function saveAddress(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const [id, address] = [form.text('id'), typedAddress(form, 'address')];
    await (id ? asShopper(updateMyAddress, { id, address }) : asShopper(addMyAddress, { address }));
    redirect(BOOK);
  });
}

/** One that has gone meanwhile is simply missing from the page that follows. */
export async function preferAddress(id: string): Promise<void> {
  await submit(new FormData(), async () => void (await asShopper(updateMyAddress, { id, isDefault: true })));
  redirect(BOOK);
}

export async function removeAddress(id: string): Promise<void> {
  await submit(new FormData(), async () => void (await asShopper(deleteMyAddress, { id })));
  redirect(BOOK);
}
