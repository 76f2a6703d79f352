'use server';
import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { typedFields } from '@/components/storefront/fields/asked-fields';
import { refuseEverySlip } from '@/components/storefront/fields/every-slip';
import { changeMyPassword, checkRegistration, getMe, registerCustomer, updateMe } from '@/lib/engine/customers/account';
import {
  disableCustomerTwoStep,
  enableCustomerTwoStep,
  requestCustomerReset,
  setCustomerPassword,
} from '@/lib/engine/customers/security';
import { signInCustomer } from '@/lib/engine/customers/sessions';
import { deleteMe } from '@/lib/engine/mall/own-data';
import { forgetBrowsing } from '@/lib/engine/segments/profiles/browsing';
import { updateMyProfile } from '@/lib/engine/segments/profiles/own-profile';
import { found } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { asNewLogin, asShopper, currentStore, currentTranslator, inShopLanguage } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { welcomeCustomer } from '@/lib/web/hand-over/departures';
import { localPath } from '@/lib/web/request';
import { signInFields, signOut } from '@/lib/web/sign-in';
import { readPersonalDetails } from './personal-details';

export async function signInShopper(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, enter);
}

export async function registerShopper(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const personal = readPersonalDetails(form);
    const store = found(await currentStore());
    const account = {
      firstName: form.text('firstName').trim(),
      lastName: form.text('lastName').trim(),
      ...signInFields(form),
      customFields: await typedFields(form, 'customer'),
    };
    refuseEverySlip(
      () => form.checked(account),
      () => validate(registerCustomer.input, account),
      () => checkRegistration(store, account),
    );
    await asShopper(registerCustomer, account);
    return enter(form, async (token) => personal && asNewLogin(token)(updateMyProfile, personal));
  });
}

async function enter(form: FormReader, first?: (token: string) => Promise<unknown>): Promise<never> {
  const { token } = await asShopper(signInCustomer, signInFields(form));
  await first?.(token);
  redirect(await welcomeCustomer(token, localPath(form.text('next'), await inShopLanguage('/account'))));
}

export async function signOutShopper(): Promise<void> {
  await signOut('customer');
  redirect(await inShopLanguage('/account'));
}

export async function stopAssisting(): Promise<void> {
  await signOut('customer');
  redirect('/admin/customers');
}

export async function askForResetLink(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(requestCustomerReset, { email: form.text('email') });
    return (await currentTranslator())('storefront.account.linkSent');
  });
}

export async function mailOwnPasswordLink(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async () => {
    const { email } = await asShopper(getMe, {});
    await asShopper(requestCustomerReset, { email });
    return (await currentTranslator())('storefront.signOn.linkSent', { email });
  });
}

export async function choosePassword(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(setCustomerPassword, { token: form.text('token'), password: form.text('password') });
    redirect(await inShopLanguage('/account?reset=1'));
  });
}

/** With a secret it is turned on, and without one off. */
export async function switchTwoStep(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const [secret, password] = [form.text('secret'), form.text('password')];
    if (secret) await asShopper(enableCustomerTwoStep, { secret, password, oneTimeCode: form.text('oneTimeCode') });
    else await asShopper(disableCustomerTwoStep, { password });
    redirect(await inShopLanguage('/account/security'));
  });
}

export async function saveDetails(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const { firstName, lastName, email } = form.values;
    const personal = readPersonalDetails(form);
    const customFields = form.checked(await typedFields(form, 'customer'));
    if (personal) await asShopper(updateMyProfile, personal);
    await asShopper(updateMe, { firstName, lastName, email, customFields, password: form.text('password') });
    refresh();
    return (await currentTranslator())('storefront.details.saved');
  });
}

export async function forgetMyBrowsing(): Promise<void> {
  await asShopper(forgetBrowsing, {});
  refresh();
}

export async function changePassword(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const passwords = { password: form.text('password'), newPassword: form.text('newPassword') };
    const { token } = await asShopper(changeMyPassword, passwords);
    redirect(await welcomeCustomer(token, await inShopLanguage('/account/security?changed=1')));
  });
}

export async function deleteAccount(_previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    await asShopper(deleteMe, { password: form.text('password') });
    await signOut('customer');
    redirect(await inShopLanguage('/account?deleted=1'));
  });
}
