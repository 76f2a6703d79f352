'use server';

import { refresh } from 'next/cache';
import {
  requestStockNotification,
  stopMyNotification,
  watchProduct,
} from '@/lib/engine/marketing/notifications/requests';
import { stopMailedNotifications } from '@/lib/engine/marketing/notifications/stop-links';
import { asShopper, currentActor, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

/** A cached page does not know who is looking, so a guest is asked for more only after the first press. */
export interface NotifyState extends FormState {
  isGuest?: boolean;
}

const isGuest = async (): Promise<boolean> => (await currentActor('customer')).kind !== 'customer';

export async function notifyWhenBack(_previous: NotifyState, data: FormData): Promise<NotifyState> {
  const needsEmail = await isGuest();
  const isFirstPress = needsEmail && !data.has('email');
  const state = await submit(data, async (form) => {
    if (isFirstPress) return undefined;
    const wish = {
      slug: form.text('slug'),
      variantId: form.text('variantId'),
      email: form.optionalText('email') ?? undefined,
    };
    return (await currentTranslator())(
      'storefront.notifications.willMail',
      await asShopper(requestStockNotification, wish),
    );
  });
  return { ...state, isGuest: needsEmail };
}

export async function watchPrice(_previous: NotifyState, data: FormData): Promise<NotifyState> {
  const needsAccount = await isGuest();
  const state = await submit(data, async (form) => {
    if (needsAccount) return undefined;
    const watcher = await asShopper(watchProduct, { slug: form.text('slug') });
    return (await currentTranslator())('storefront.notifications.watching', watcher);
  });
  return { ...state, isGuest: needsAccount };
}

/** With the token of a mail, or signed in. The token without an id stops all. */
export async function stopNotification(_previous: FormState, data: FormData): Promise<FormState> {
  const state = await submit(data, async (form) => {
    const token = form.optionalText('token');
    if (token) await asShopper(stopMailedNotifications, { token, id: form.optionalText('id') ?? undefined });
    else await asShopper(stopMyNotification, { id: form.text('id') });
  });
  refresh();
  return state;
}
