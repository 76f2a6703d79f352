import { ruleAttributes } from '@/components/storefront/fields/asked-fields';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import type { Translator } from '@/lib/platform/i18n/messages';
import { newPassword } from '@/lib/platform/operations/fields';
import type { AccountField } from './account-form';

export function field(
  t: Translator,
  name: 'firstName' | 'lastName' | 'email' | 'password',
  autoComplete: string,
): AccountField {
  const type = name === 'email' || name === 'password' ? name : undefined;
  return { name, type, autoComplete, label: t(`storefront.account.fields.${name}`) };
}

/** The name and the email, under the store's rules. */
export function ownerFields(t: Translator, known?: CustomerView): Promise<AccountField[]> {
  const autoComplete = { firstName: 'given-name', lastName: 'family-name', email: 'email' };
  return Promise.all(
    (['firstName', 'lastName', 'email'] as const).map(async (name) => ({
      ...field(t, name, autoComplete[name]),
      ...(await ruleAttributes('customer', name)),
      known: known?.[name],
    })),
  );
}

export async function newPasswordField(t: Translator): Promise<AccountField> {
  // Without `maxLength`, which would cut a pasted password short unseen.
  const { minLength = Number(newPassword.minLength) } = await ruleAttributes('customer', 'password');
  return {
    ...field(t, 'password', 'new-password'),
    minLength,
    hint: t('storefront.account.passwordHint', { minimum: minLength }),
  };
}

export function codeField(t: Translator): AccountField {
  return { name: 'oneTimeCode', label: t('twoStep.code'), autoComplete: 'one-time-code', inputMode: 'numeric' };
}
