'use server';

import { redirect } from 'next/navigation';
import { orTurnAway } from '@/components/admin/load';
import { changeStaffPassword } from '@/lib/engine/access/staff-security';
import { signInStaff } from '@/lib/engine/access/staff-sessions';
import { asStaff, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { departForAdmin } from '@/lib/web/hand-over/departures';
import { localPath } from '@/lib/web/request';
import { keepLogin, signInFields, signOut } from '@/lib/web/sign-in';
import { confirmOnNextPage } from './confirmation';

export async function signInToAdmin(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await keepLogin('staff', (await asStaff(signInStaff, signInFields(form))).token);
    redirect(localPath(form.text('next'), '/admin'));
  });
}

export async function signOutOfAdmin(): Promise<void> {
  await signOut('staff');
  redirect('/admin/sign-in');
}

/** `place` is a store's slug, or empty for the mall. */
export async function goToAdminOf(place: string): Promise<void> {
  redirect(await orTurnAway(departForAdmin(place, '/admin')));
}

export async function changeOwnPassword(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { token } = await asStaff(changeStaffPassword, {
      password: form.text('password'),
      newPassword: form.text('newPassword'),
    });
    await keepLogin('staff', token);
    await confirmOnNextPage((await currentTranslator())('admin.account.passwordChanged'));
    redirect('/admin');
  });
}
