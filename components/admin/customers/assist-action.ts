'use server';
import { redirect } from 'next/navigation';
import { shopAsCustomer } from '@/lib/engine/customers/assisted-logins';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { keepLogin } from '@/lib/web/sign-in';

export async function startAssisting(id: string): Promise<FormState> {
  return submit(new FormData(), async () => {
    await keepLogin('customer', (await asStaff(shopAsCustomer, { id })).token);
    redirect('/');
  });
}
