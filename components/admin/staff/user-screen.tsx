import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { loadAll } from '@/components/admin/load';
import { storeChoices } from '@/components/admin/mall/store-choices';
import { PageHeader } from '@/components/admin/page-header';
import { ConnectionsCard } from '@/components/admin/sign-on/connections-card';
import { currentView } from '@/components/admin/view';
import type { UserView } from '@/lib/engine/access/members';
import { listRoles } from '@/lib/engine/access/roles';
import { deleteUser, sendUserLink, setUserRoles, updateUser } from '@/lib/engine/access/users';
import { AccountBadge, claimedRolesNote, rolesField } from './role-choices';

export async function UserScreen({ user }: { user: UserView }): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const { id, email, superUser, twoStep, isInvited } = user;
  const roles = await loadAll(listRoles);
  const elsewhere = await storeChoices(({ slug }) => !user.stores.some((store) => store.slug === slug));
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={email}
        badge={<AccountBadge account={user} t={t} />}
        back={{ href: '/admin/users', label: t('admin.users.title') }}
      >
        <TaskButton
          operation={sendUserLink}
          input={{ id }}
          label={isInvited ? 'admin.staff.sendAgain' : 'admin.customers.sendReset'}
          done="admin.customers.resetSent"
        />
        {twoStep && (
          <TaskButton
            operation={updateUser}
            input={{ id, twoStep: false }}
            label="admin.users.clearTwoStep"
            question={{ title: t('admin.users.clearTwoStepTitle'), body: t('admin.users.clearTwoStepBody') }}
            done="admin.form.saved"
          />
        )}
        <TaskButton
          operation={deleteUser}
          input={{ id }}
          label="admin.form.delete"
          question={{ title: t('admin.form.deleteTitle', { name: email }), body: t('admin.users.deleteWarning') }}
          done="admin.form.deleted"
          next="/admin/users"
        />
      </PageHeader>
      <div className="space-y-4">
        <Card title={t('admin.shell.groups.mall')}>
          <TaskForm
            operation={updateUser}
            input={{ id }}
            fields={[
              {
                name: 'superUser',
                kind: 'checkbox',
                isChecked: superUser,
                label: 'admin.users.superUser',
                hint: 'admin.users.superUserHint',
              },
            ]}
            label="admin.form.save"
            done="admin.form.saved"
          />
        </Card>
        <ConnectionsCard user={user} />
        {user.stores.map((store) => (
          <Card
            key={store.slug}
            title={store.name}
            description={claimedRolesNote(store, t) || t('admin.users.untickToRemove')}
          >
            <TaskForm
              operation={setUserRoles}
              input={{ id, store: store.slug }}
              fields={[rolesField(roles, store.roles, view)]}
              label="admin.form.save"
              done="admin.form.saved"
            />
          </Card>
        ))}
        {elsewhere.length > 0 && (
          <Card title={t('admin.users.addStore')}>
            <TaskForm
              operation={setUserRoles}
              input={{ id }}
              fields={[
                { name: 'store', kind: 'select', choices: elsewhere, label: 'admin.stores.store', half: true },
                rolesField(roles, [], view),
              ]}
              label="admin.users.giveRoles"
              done="admin.form.saved"
            />
          </Card>
        )}
      </div>
    </div>
  );
}
