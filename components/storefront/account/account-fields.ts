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

export function newPasswordField(t: Translator): AccountField {
  return {
    ...field(t, 'password', 'new-password'),
    hint: t('storefront.account.passwordHint', { minimum: Number(newPassword.minLength) }),
  };
}

export function codeField(t: Translator): AccountField {
  return { name: 'oneTimeCode', label: t('twoStep.code'), autoComplete: 'one-time-code', inputMode: 'numeric' };
}
