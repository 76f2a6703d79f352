'use server';

import { redirect } from 'next/navigation';
import { deleteMyReview, writeReview } from '@/lib/engine/marketing/reviews/own-reviews';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function saveReview(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { status } = await asShopper(writeReview, {
      slug: form.text('slug'),
      rating: Number(form.text('rating')),
      title: form.text('title'),
      text: form.text('text').replaceAll('\r\n', '\n'),
    });
    redirect(await inShopLanguage(`/account/reviews?${status}=1`));
  });
}

export async function removeReview(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(deleteMyReview, { product: form.text('slug') });
    redirect(await inShopLanguage('/account/reviews?deleted=1'));
  });
}
