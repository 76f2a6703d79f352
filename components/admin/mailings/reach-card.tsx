import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { Reach } from '@/lib/engine/marketing/mailings/audience';
import type { MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { sendMailing } from '@/lib/engine/marketing/mailings/send-mailing';
import { audienceName } from './mailing-parts';

interface ReachCardProps {
  mailing: MailingView;
  reach: Reach;
  hasServer: boolean;
}

export async function ReachCard({ mailing, reach, hasServer }: ReachCardProps): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const count = reach.recipients;
  return (
    <Card title={t('admin.mailings.audience')} description={audienceName(mailing, view)}>
      <p className="font-semibold text-2xl tracking-tight">{t('admin.mailings.reach', { count })}</p>
      {(['unsubscribed', 'elsewhere'] as const)
        .filter((reason) => reach[reason] > 0)
        .map((reason) => (
          <p key={reason} className="mt-1 text-muted">
            {t(`admin.mailings.leftOut.${reason}`, { count: reach[reason] })}
          </p>
        ))}
      {count === 0 && <p className="mt-1 text-muted">{t('admin.mailings.nobody')}</p>}
      {count > 0 && !hasServer && <Notice className="mt-4">{t('admin.mailings.noServer')}</Notice>}
      {count > 0 && (
        <div className="mt-4 grid gap-2 empty:hidden">
          <TaskButton
            isMain
            operation={sendMailing}
            input={{ id: mailing.id, revision: mailing.revision }}
            label="admin.mailings.send"
            question={{
              title: t('admin.mailings.sendTitle', { count }),
              body: t('admin.mailings.sendBody'),
              isHarmless: true,
            }}
            done="admin.mailings.started"
          />
        </div>
      )}
    </Card>
  );
}
