'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { WISH_LISTS, wishListPath } from '@/components/storefront/lists/paths';
import { createWishList, deleteWishList, renameWishList } from '@/lib/engine/marketing/wish-lists/save-wish-list';
import { addWish, moveWish, moveWishToCart, removeWish } from '@/lib/engine/marketing/wish-lists/wishes';
import { asShopper, currentTranslator, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { currentOrNewCart } from '@/lib/web/shopper-cart';

export async function startList(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { id } = await asShopper(createWishList, { name: form.text('name') });
    redirect(await inShopLanguage(wishListPath(id)));
  });
}

export async function renameList(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(renameWishList, { id: form.text('id'), name: form.text('name') });
    refresh();
    return (await currentTranslator())('storefront.wishLists.renamed');
  });
}

export async function deleteList(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(deleteWishList, { id: form.text('id') });
    redirect(await inShopLanguage(WISH_LISTS));
  });
}

/** To the list whose button was pressed, or to the one whose name was typed. */
export async function saveWish(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { wishListId, name } = form.values;
    const { id } = await asShopper(addWish, { variantId: form.text('variantId'), wishListId, name });
    redirect(await inShopLanguage(wishListPath(id)));
  });
}

export async function wishToCart(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(moveWishToCart, { id: form.text('id'), cartId: (await currentOrNewCart()).id });
    redirect(await inShopLanguage('/cart'));
  });
}

export async function wishToList(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(moveWish, { id: form.text('id'), wishListId: form.text('wishListId') });
    refresh();
  });
}

export async function dropWish(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(removeWish, { id: form.text('id') });
    refresh();
  });
}
