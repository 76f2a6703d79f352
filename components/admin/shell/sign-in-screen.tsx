import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { SignOnButtons } from '@/components/ui/sign-on-buttons';
import { isSignOnRefusal } from '@/lib/engine/access/providers/refusals';
import { requestStaffReset, setStaffPassword } from '@/lib/engine/access/staff-security';
import { signOnChoices } from '@/lib/web/sign-on/choices';
import { Confirmations } from './confirmations';
import { Monogram } from './monogram';
import { SignInForm } from './sign-in-form';

interface DoorProps {
  title: string;
  intro: string;
  /** Under the card. */
  link: { href: string; label: string };
  children: ReactNode;
}

/** The frame of the pages that come before signing in. */
export async function Door({ title, intro, link, children }: DoorProps): Promise<ReactNode> {
  const { t, store } = await currentView();
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col justify-center px-4 pt-8 pb-24">
      <title>{title}</title>
      <div className="mb-6 flex flex-col items-center text-center">
        <Monogram name={store?.name ?? t('mall.name')} />
        <h1 className="mt-4 font-semibold text-xl tracking-tight">{title}</h1>
        <p className="wrap-anywhere mt-1 text-muted">{intro}</p>
      </div>
      <Card>{children}</Card>
      <Link href={link.href} className={`${linkClass} mt-5 self-center`}>
        {link.label}
      </Link>
      <Confirmations />
    </main>
  );
}

export async function SignInScreen({ next, refused }: { next: string; refused: unknown }): Promise<ReactNode> {
  const { t, store } = await currentView();
  return (
    <Door
      title={t('admin.signIn.title')}
      intro={t('admin.signIn.intro', { name: store?.name ?? t('mall.name') })}
      link={{ href: '/admin/forgot-password', label: t('admin.signIn.forgot') }}
    >
      {isSignOnRefusal(refused) && (
        <Notice tone="danger" className="mb-4">
          {t(`signOn.refusals.${refused}`)}
        </Notice>
      )}
      <SignOnButtons providers={await signOnChoices('staff', next)} t={t} className="mb-4" />
      <SignInForm next={next} />
    </Door>
  );
}

export async function ForgotPasswordScreen({ isSent }: { isSent: boolean }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Door
      title={t('admin.signIn.forgotTitle')}
      intro={t('admin.signIn.forgotIntro')}
      link={{ href: '/admin/sign-in', label: t('admin.signIn.back') }}
    >
      {isSent ? (
        <Notice tone="success">{t('admin.signIn.linkSent')}</Notice>
      ) : (
        <TaskForm
          operation={requestStaffReset}
          fields={[{ name: 'email', kind: 'email', label: 'admin.signIn.email' }]}
          label="admin.signIn.sendLink"
          next="/admin/forgot-password?sent=1"
        />
      )}
    </Door>
  );
}

export async function NewPasswordScreen({ token }: { token: string }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Door
      title={t('admin.signIn.newPasswordTitle')}
      intro={t('admin.signIn.newPasswordIntro')}
      link={{ href: '/admin/forgot-password', label: t('admin.signIn.askAgain') }}
    >
      <TaskForm
        operation={setStaffPassword}
        input={{ token }}
        fields={[
          { name: 'password', kind: 'password', label: 'admin.signIn.password', hint: 'admin.stores.passwordHint' },
        ]}
        label="admin.signIn.setPassword"
        done="admin.signIn.passwordSet"
        next="/admin/sign-in"
      />
    </Door>
  );
}
