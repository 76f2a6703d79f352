'use server';

import { redirect } from 'next/navigation';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { localPath } from '@/lib/web/request';
import { signIn, signOut } from '@/lib/web/sign-in';

export async function signInToAdmin(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await signIn('staff', { email: form.text('email'), password: form.text('password') });
    redirect(localPath(form.text('next'), '/admin'));
  });
}

export async function signOutOfAdmin(): Promise<void> {
  await signOut('staff');
  redirect('/admin/sign-in');
}
