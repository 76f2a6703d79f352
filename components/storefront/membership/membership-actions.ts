'use server';

import { redirect } from 'next/navigation';
import { MEMBERSHIP_PATH } from '@/lib/engine/customers/membership/application-mail';
import { applyForGroup, withdrawGroupApplication } from '@/lib/engine/customers/membership/apply';
import { asShopper, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';

export async function sendApplication(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(applyForGroup, {
      groupId: form.text('groupId'),
      company: form.text('company'),
      taxNumber: form.text('taxNumber'),
      note: form.text('note').replaceAll('\r\n', '\n'),
    });
    redirect(await inShopLanguage(MEMBERSHIP_PATH));
  });
}

export async function withdrawApplication(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(withdrawGroupApplication, { id: form.text('id') });
    redirect(await inShopLanguage(MEMBERSHIP_PATH));
  });
}
