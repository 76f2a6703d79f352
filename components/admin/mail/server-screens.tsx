import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import {
  getMailServer,
  getMallMailServer,
  removeMailServer,
  removeMallMailServer,
  setMailServer,
  setMallMailServer,
  testMailServer,
  testMallMailServer,
} from '@/lib/engine/mail/mail-server';
import type { ServerView } from '@/lib/engine/mail/server-settings';
import { mailSecurities } from '@/lib/platform/mail/schema';
import { staffEmailOf } from '@/lib/platform/operations/access';

async function ServerCard({
  operation,
  server,
}: {
  operation: typeof setMailServer | typeof setMallMailServer;
  server: ServerView | null;
}): Promise<ReactNode> {
  const { t } = await currentView();
  const choices = mailSecurities.map((value) => ({ value, label: t(`admin.mail-server.securities.${value}`) }));
  const fields: FieldDescription<InputOf<typeof setMailServer>>[] = [
    { name: 'host', label: 'admin.mail-server.host', hint: 'admin.mail-server.hostHint', value: server?.host },
    { name: 'port', kind: 'wholeNumber', label: 'admin.mail-server.port', value: server?.port ?? 587, half: true },
    {
      name: 'security',
      kind: 'select',
      choices,
      label: 'admin.mail-server.security',
      value: server?.security ?? 'starttls',
      half: true,
    },
    {
      name: 'username',
      label: 'admin.mail-server.username',
      hint: 'admin.mail-server.usernameHint',
      value: server?.username,
      half: true,
    },
    {
      name: 'password',
      kind: 'password',
      label: 'admin.mail-server.password',
      hint: server?.hasPassword ? 'admin.mail-server.passwordKept' : undefined,
      blank: 'omit',
      half: true,
    },
    {
      name: 'fromAddress',
      kind: 'email',
      label: 'admin.mail-server.fromAddress',
      hint: 'admin.mail-server.fromAddressHint',
      value: server?.fromAddress,
    },
  ];
  return (
    <Card title={t('admin.mail-server.server')} description={t('admin.mail-server.serverIntro')}>
      <TaskForm operation={operation} fields={fields} label="admin.form.save" done="admin.form.saved" />
    </Card>
  );
}

async function TestCard({
  operation,
}: {
  operation: typeof testMailServer | typeof testMallMailServer;
}): Promise<ReactNode> {
  const { t, may, actor } = await currentView();
  if (!may(operation)) return null;
  return (
    <Card title={t('admin.mail-server.test')} description={t('admin.mail-server.testIntro')}>
      <TaskForm
        operation={operation}
        fields={[{ name: 'to', kind: 'email', label: 'admin.mail-templates.testTo', value: staffEmailOf(actor) }]}
        label="admin.mail-templates.testSend"
        done="admin.mail-server.testDone"
      />
    </Card>
  );
}

export async function MailServerScreen(): Promise<ReactNode> {
  const { server, mallHasServer } = await load(getMailServer, {});
  const { t, store } = await currentView();
  const otherwise = t(mallHasServer ? 'admin.mail-server.malls' : 'admin.mail-server.none');
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.mail-server.title')}>
        {server && (
          <TaskButton
            operation={removeMailServer}
            label="admin.mail-server.remove"
            question={{
              title: t('admin.mail-server.removeTitle', { host: server.host }),
              body: t('admin.mail-server.removeBody'),
            }}
            done="admin.mail-server.removed"
          />
        )}
      </PageHeader>
      <div className="space-y-4">
        <Notice>
          {server ? t('admin.mail-server.own', { host: server.host }) : otherwise}{' '}
          {store?.sharesCustomers && t('admin.mail-server.shared')}
        </Notice>
        <ServerCard operation={setMailServer} server={server} />
        {(server || mallHasServer) && <TestCard operation={testMailServer} />}
      </div>
    </div>
  );
}

export async function MallMailServerScreen(): Promise<ReactNode> {
  const { server, fromEnvironment } = await load(getMallMailServer, {});
  const { t } = await currentView();
  const otherwise = server ? t('admin.mall-mail-server.own', { host: server.host }) : t('admin.mail-server.none');
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.mall-mail-server.title')} description={t('admin.mall-mail-server.intro')}>
        {server && !fromEnvironment && (
          <TaskButton
            operation={removeMallMailServer}
            label="admin.mail-server.remove"
            question={{
              title: t('admin.mail-server.removeTitle', { host: server.host }),
              body: t('admin.mall-mail-server.removeBody'),
            }}
            done="admin.mail-server.removed"
          />
        )}
      </PageHeader>
      <div className="space-y-4">
        <Notice>{fromEnvironment ? t('admin.mall-mail-server.fromEnvironment', fromEnvironment) : otherwise}</Notice>
        {!fromEnvironment && <ServerCard operation={setMallMailServer} server={server} />}
        {(server || fromEnvironment) && <TestCard operation={testMallMailServer} />}
      </div>
    </div>
  );
}
