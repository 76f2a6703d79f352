import type { ReactNode } from 'react';
import type { Query } from '@/components/storefront/addresses';
import { queryValue, withQuery } from '@/components/storefront/addresses';
import { askedControls } from '@/components/storefront/fields/asked-fields';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, textLink } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import { isSignOnRefusal } from '@/lib/engine/access/providers/refusals';
import type { StoreProfile } from '@/lib/engine/tenancy/read-settings';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { askForResetLink, choosePassword, registerShopper, signInShopper } from './account-actions';
import { codeField, field, newPasswordField, ownerFields } from './account-fields';
import { AccountForm } from './account-form';
import { personalFields } from './personal-details';
import { confirmSignOn } from './sign-on-actions';
import { ProviderButtons } from './ways-in';

interface EntranceProps {
  /** Where to go once signed in. */
  next: string | undefined;
}

/** Why the visitor finds themselves at the sign-in form. */
function reasonIn(query: Query, { guestCheckout }: StoreProfile): MessageKey | undefined {
  const next = queryValue(query, 'next');
  if ('reset' in query) return 'storefront.account.passwordSet';
  if ('deleted' in query) return 'storefront.details.deleted';
  if (next?.startsWith('/orders/')) return 'storefront.account.signInForOrder';
  if (next?.includes('/account/reviews/')) return 'storefront.account.signInToReview';
  return next === '/checkout' && !guestCheckout ? 'refusals.noGuests' : undefined;
}

export async function SignIn({ query }: { query: Query }): Promise<ReactNode> {
  const { t, profile } = await currentShop();
  const next = queryValue(query, 'next');
  const reason = reasonIn(query, profile);
  const fields = [
    field(t, 'email', 'username'),
    field(t, 'password', 'current-password'),
    { ...codeField(t), onRequest: true },
  ];
  return (
    <Entrance
      title={t('storefront.account.signIn')}
      question={t('storefront.account.newHere')}
      other={{ href: withQuery('/account/register', { next }), label: t('storefront.account.register') }}
    >
      {reason && <Notice className="mt-8">{t(reason)}</Notice>}
      {isSignOnRefusal(query.refused) && (
        <Notice tone="danger" className="mt-8">
          {t(`signOn.refusals.${query.refused}`)}
        </Notice>
      )}
      <ProviderButtons next={next} />
      <AccountForm
        action={signInShopper}
        fields={fields}
        submitLabel={t('storefront.account.signIn')}
        hidden={{ next }}
      />
      <p className="mt-5 text-center text-sm">
        <ShopLink href="/account/forgot-password" className={textLink}>
          {t('storefront.account.forgot')}
        </ShopLink>
      </p>
    </Entrance>
  );
}

export async function Register({ next }: EntranceProps): Promise<ReactNode> {
  const shop = await currentShop();
  const { t } = shop;
  const fields = [
    ...(await ownerFields(t)),
    await newPasswordField(t),
    ...personalFields(shop),
    ...(await askedControls('customer')),
  ];
  return (
    <Entrance
      title={t('storefront.account.register')}
      question={t('storefront.account.haveAccount')}
      other={{ href: withQuery('/account', { next }), label: t('storefront.account.signIn') }}
    >
      <ProviderButtons next={next} />
      <AccountForm
        action={registerShopper}
        fields={fields}
        submitLabel={t('storefront.account.registerSubmit')}
        hidden={{ next }}
      />
    </Entrance>
  );
}

/** After an identity provider has vouched for someone whose account has a second step. */
export async function SecondStep({ ticket, next }: EntranceProps & { ticket: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <Entrance
      title={t('twoStep.title')}
      question={t('storefront.signOn.noCode')}
      other={{ href: '/contact', label: t('storefront.signOn.contact') }}
    >
      <p className="mt-4 text-center text-muted">{t('problems.code_required')}</p>
      <AccountForm
        action={confirmSignOn}
        fields={[codeField(t)]}
        hidden={{ ticket, next }}
        submitLabel={t('storefront.account.signIn')}
      />
    </Entrance>
  );
}

export async function ForgotPassword(): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <Entrance
      title={t('storefront.account.forgotTitle')}
      question={t('storefront.account.remembered')}
      other={{ href: '/account', label: t('storefront.account.signIn') }}
    >
      <p className="mt-4 text-center text-muted">{t('storefront.account.forgotIntro')}</p>
      <AccountForm
        action={askForResetLink}
        fields={[field(t, 'email', 'username')]}
        submitLabel={t('storefront.account.sendLink')}
      />
    </Entrance>
  );
}

export async function NewPassword({ token }: { token: string | undefined }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <Entrance
      title={t('storefront.account.newPasswordTitle')}
      question={t('storefront.account.linkExpired')}
      other={{ href: '/account/forgot-password', label: t('storefront.account.askAgain') }}
    >
      <AccountForm
        action={choosePassword}
        fields={[await newPasswordField(t)]}
        hidden={{ token }}
        submitLabel={t('storefront.account.setPassword')}
      />
    </Entrance>
  );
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
        <ShopLink href={other.href} className={`${textLink} font-medium text-ink`}>
          {other.label}
        </ShopLink>
      </p>
    </div>
  );
}
