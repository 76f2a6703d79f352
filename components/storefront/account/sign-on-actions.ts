'use server';
import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { confirmCustomerSignOn, deleteMyConnection } from '@/lib/engine/customers/sign-on';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { welcomeCustomer } from '@/lib/web/hand-over/departures';
import { localPath } from '@/lib/web/request';

export async function confirmSignOn(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { token } = await asShopper(confirmCustomerSignOn, {
      ticket: form.text('ticket'),
      oneTimeCode: form.text('oneTimeCode'),
    });
    redirect(await welcomeCustomer(token, localPath(form.text('next'), await inShopLanguage('/account'))));
  });
}

/** The button is offered only where this cannot be refused, so a page that was out of date is just drawn again. */
export async function disconnectProvider(data: FormData): Promise<void> {
  await submit(data, async (form) => void (await asShopper(deleteMyConnection, { id: form.text('id') })));
  refresh();
}
