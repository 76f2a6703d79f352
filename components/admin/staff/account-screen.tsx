import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { InlineForm } from '@/components/admin/form/described-form';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { OwnLanguageCard } from '@/components/admin/languages/own-language-card';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { changeOwnPassword } from '@/components/admin/shell/session-actions';
import { currentView } from '@/components/admin/view';
import { TwoStepSecret } from '@/components/ui/two-step-secret';
import {
  disableStaffTwoStep,
  enableStaffTwoStep,
  prepareStaffTwoStep,
  requestStaffReset,
} from '@/lib/engine/access/staff-security';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';

export async function AccountScreen(): Promise<ReactNode> {
  const { email, twoStep, hasPassword } = await load(getStaffProfile, {});
  const { t } = await currentView();
  if (!hasPassword) return <WithoutPassword email={email} />;
  const setUp = twoStep ? undefined : await load(prepareStaffTwoStep, {});
  const password = { name: 'password', kind: 'password', label: 'admin.account.currentPassword', half: true } as const;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.account.title')} description={email} />
      <div className="space-y-4">
        <OwnLanguageCard />
        <Card title={t('twoStep.title')} description={t(twoStep ? 'twoStep.isOn' : 'twoStep.isOff')}>
          {setUp ? (
            <div className="space-y-5">
              <TwoStepSecret setUp={setUp} t={t} />
              <TaskForm
                operation={enableStaffTwoStep}
                input={{ secret: setUp.secret }}
                fields={[{ name: 'oneTimeCode', kind: 'oneTimeCode', label: 'twoStep.code', half: true }, password]}
                label="twoStep.turnOn"
                done="admin.form.saved"
              />
            </div>
          ) : (
            <TaskForm
              operation={disableStaffTwoStep}
              fields={[password]}
              label="twoStep.turnOff"
              done="admin.form.saved"
            />
          )}
        </Card>
        <Card title={t('admin.signIn.password')} description={t('admin.account.passwordIntro')}>
          <InlineForm
            action={changeOwnPassword}
            fields={[
              password,
              {
                name: 'newPassword',
                kind: 'password',
                label: 'admin.account.newPassword',
                hint: 'admin.stores.passwordHint',
                half: true,
              },
            ]}
            submitLabel={t('admin.account.changePassword')}
          />
        </Card>
      </div>
    </div>
  );
}

async function WithoutPassword({ email }: { email: string }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.account.title')} description={email} />
      <div className="space-y-4">
        <OwnLanguageCard />
        <Card title={t('admin.signIn.password')} description={t('admin.single-sign-on.noPassword')}>
          <TaskButton
            operation={requestStaffReset}
            input={{ email }}
            label="admin.signIn.sendLink"
            done="admin.single-sign-on.linkSent"
          />
        </Card>
      </div>
    </div>
  );
}
