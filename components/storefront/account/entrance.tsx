import type { ReactNode } from 'react';
import { withQuery } from '@/components/storefront/addresses';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle, textLink } from '@/components/storefront/styles';
import type { Translator } from '@/lib/platform/i18n/messages';
import { newPassword } from '@/lib/platform/operations/fields';
import { registerShopper, signInShopper } from './account-actions';
import { type AccountField, AccountForm } from './account-form';

interface EntranceProps {
  /** Where to go once signed in. */
  next: string | undefined;
}

export async function SignIn({ next }: EntranceProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const fields = [field(t, 'email', 'username'), field(t, 'password', 'current-password')];
  return (
    <Entrance
      title={t('storefront.account.signIn')}
      question={t('storefront.account.newHere')}
      other={{ href: withQuery('/account/register', { next }), label: t('storefront.account.register') }}
    >
      <AccountForm action={signInShopper} fields={fields} submitLabel={t('storefront.account.signIn')} next={next} />
    </Entrance>
  );
}

export async function Register({ next }: EntranceProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const hint = t('storefront.account.passwordHint', { minimum: Number(newPassword.minLength) });
  const fields = [
    field(t, 'firstName', 'given-name'),
    field(t, 'lastName', 'family-name'),
    field(t, 'email', 'email'),
    { ...field(t, 'password', 'new-password'), hint },
  ];
  return (
    <Entrance
      title={t('storefront.account.register')}
      question={t('storefront.account.haveAccount')}
      other={{ href: withQuery('/account', { next }), label: t('storefront.account.signIn') }}
    >
      <AccountForm
        action={registerShopper}
        fields={fields}
        submitLabel={t('storefront.account.registerSubmit')}
        next={next}
      />
    </Entrance>
  );
}

function field(
  t: Translator,
  name: 'firstName' | 'lastName' | 'email' | 'password',
  autoComplete: string,
): AccountField {
  const type = name === 'email' || name === 'password' ? name : undefined;
  return { name, type, autoComplete, label: t(`storefront.account.fields.${name}`) };
}

interface FrameProps {
  title: string;
  question: string;
  other: { href: string; label: string };
  children: ReactNode;
}

function Entrance({ title, question, other, children }: FrameProps): ReactNode {
  return (
    <div className="mx-auto max-w-sm pt-4 sm:pt-10">
      <h1 className={`${pageTitle} text-center`}>{title}</h1>
      {children}
      <p className="mt-8 text-center text-muted text-sm">
        {question}{' '}
        <a href={other.href} className={`${textLink} font-medium text-ink`}>
          {other.label}
        </a>
      </p>
    </div>
  );
}
