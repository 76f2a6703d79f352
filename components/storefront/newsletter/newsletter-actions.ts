'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { stopMyMailings } from '@/lib/engine/marketing/consent/own-consent';
import { confirmNewsletter, requestNewsletter } from '@/lib/engine/marketing/consent/subscribe';
import { unsubscribe } from '@/lib/engine/marketing/consent/unsubscribe';
import { asShopper, currentTranslator, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function subscribeInFooter(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const asked = await asShopper(requestNewsletter, { email: form.text('email'), source: 'footer' });
    return (await currentTranslator())('storefront.newsletter.pending', asked);
  });
}

export async function subscribeInAccount(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(requestNewsletter, { email: form.text('email'), source: 'account' });
    refresh();
  });
}

export async function confirmSubscription(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(confirmNewsletter, { token: form.text('token') });
    redirect(await inShopLanguage('/account/newsletter/confirmed'));
  });
}

/** With the token of a mail, or signed in. */
export async function stopMailings(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const token = form.optionalText('token');
    await (token ? asShopper(unsubscribe, { token }) : asShopper(stopMyMailings, {}));
    refresh();
  });
}
