'use server';

import { redirect } from 'next/navigation';
import { registerCustomer } from '@/lib/engine/customers/account';
import { asShopper } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { localPath } from '@/lib/web/request';
import { adoptGuestCart } from '@/lib/web/shopper-cart';
import { signIn, signOut } from '@/lib/web/sign-in';

export async function signInShopper(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, enter);
}

export async function registerShopper(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const name = { firstName: form.text('firstName'), lastName: form.text('lastName') };
    await asShopper(registerCustomer, { ...name, ...credentialsIn(form) });
    return enter(form);
  });
}

export async function signOutShopper(): Promise<void> {
  await signOut('customer');
  redirect('/account');
}

function credentialsIn(form: FormReader): { email: string; password: string } {
  return { email: form.text('email'), password: form.text('password') };
}

async function enter(form: FormReader): Promise<never> {
  await signIn('customer', credentialsIn(form));
  await adoptGuestCart();
  redirect(localPath(form.text('next'), '/account'));
}
