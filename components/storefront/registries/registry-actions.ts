'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { type AddressFormState, formatOfTypedAddress } from '@/components/storefront/account/address-actions';
import { addressFromForm } from '@/components/storefront/address/form-address';
import { refuseEverySlip } from '@/components/storefront/fields/every-slip';
import { addToRegistryPath, OWN_REGISTRIES, ownRegistryPath } from '@/components/storefront/lists/paths';
import { addGiftToCart } from '@/lib/engine/marketing/registries/guests';
import { addRegistryItem, removeRegistryItem, updateRegistryItem } from '@/lib/engine/marketing/registries/save-items';
import {
  createRegistry,
  deleteMyRegistry,
  registryFields,
  renewRegistryLink,
  updateMyRegistry,
} from '@/lib/engine/marketing/registries/save-registry';
import { validate } from '@/lib/platform/operations/validate';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { currentOrNewCart } from '@/lib/web/shopper-cart';

/** A registry that was started on the way from a product's page leads back to that product. */
export async function saveRegistry(_previous: AddressFormState, data: FormData): Promise<AddressFormState> {
  const state = await submit(data, async (form) => {
    const { id, product, variant, quantity } = form.values;
    const { address, check } = await addressFromForm(form, 'address');
    const typed = {
      ...form.values,
      eventDate: form.optionalText('eventDate'),
      isPublic: form.text('visibility') === 'public',
      address,
    };
    refuseEverySlip(check, () => validate(registryFields, typed));
    const fields = validate(registryFields, typed);
    const saved = await (id ? asShopper(updateMyRegistry, { id, ...fields }) : asShopper(createRegistry, fields));
    const next = product && variant ? addToRegistryPath({ product, variant, quantity }) : ownRegistryPath(saved.id);
    redirect(await inShopLanguage(next));
  });
  return { ...state, format: await formatOfTypedAddress(data) };
}

export async function renewLink(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { id } = await asShopper(renewRegistryLink, { id: form.text('id') });
    redirect(await inShopLanguage(`${ownRegistryPath(id)}?renewed=1`));
  });
}

export async function deleteRegistry(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(deleteMyRegistry, { id: form.text('id') });
    redirect(await inShopLanguage(OWN_REGISTRIES));
  });
}

const itemIn = (form: FormReader): object => form.checked({ ...form.values, wanted: form.wholeNumber('wanted') });

export async function addItem(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { id } = await asShopper(addRegistryItem, validate(addRegistryItem.input, itemIn(form)));
    redirect(await inShopLanguage(ownRegistryPath(id)));
  });
}

export async function changeItem(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await (form.isChecked('remove')
      ? asShopper(removeRegistryItem, { id: form.text('id'), itemId: form.text('itemId') })
      : asShopper(updateRegistryItem, validate(updateRegistryItem.input, itemIn(form))));
    refresh();
  });
}

export async function giveGift(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const gift = { key: form.text('key'), itemId: form.text('itemId'), quantity: form.wholeNumber('quantity') };
    await asShopper(addGiftToCart, { ...form.checked(gift), cartId: (await currentOrNewCart()).id });
    redirect(await inShopLanguage('/cart'));
  });
}
