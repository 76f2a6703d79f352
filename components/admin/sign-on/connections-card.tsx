import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import type { UserView } from '@/lib/engine/access/members';
import { deleteUserConnection } from '@/lib/engine/access/users';

export async function ConnectionsCard({ user: { id, connections } }: { user: UserView }): Promise<ReactNode> {
  if (connections.length === 0) return null;
  const { t, date } = await currentView();
  return (
    <Card flush title={t('admin.single-sign-on.title')}>
      {connections.map(({ id: connectionId, provider, createdAt }) => (
        <div key={connectionId} className="flex min-h-14 items-center gap-2 border-line border-t px-4 py-2 sm:px-5">
          <p className="wrap-anywhere grow font-medium">
            {provider}
            <span className="block font-normal text-muted text-xs">
              {t('signOn.connectedOn', { date: date(createdAt) })}
            </span>
          </p>
          <TaskButton
            operation={deleteUserConnection}
            input={{ id, connectionId }}
            label="signOn.disconnect"
            question={{
              title: t('admin.single-sign-on.disconnectTitle', { provider }),
              body: t('admin.single-sign-on.disconnectBody'),
            }}
            done="admin.form.saved"
          />
        </div>
      ))}
    </Card>
  );
}
