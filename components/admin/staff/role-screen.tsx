import type { ReactNode } from 'react';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { operationLabel, panelLabel } from '@/components/admin/operation-label';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { gridCells } from '@/lib/engine/access/abilities';
import type { RoleView } from '@/lib/engine/access/role-views';
import { deleteRole } from '@/lib/engine/access/roles';
import { STORE_ADMINISTRATOR } from '@/lib/engine/access/schema';
import { roleOperations, rolePanels } from '@/lib/platform/operations/registry';
import { RoleEditor } from './role-editor';

/** Without a role, it adds one. */
export async function RoleScreen({ role }: { role?: RoleView }): Promise<ReactNode> {
  const { t } = await currentView();
  const isFixed = role?.code === STORE_ADMINISTRATOR;
  const operations = roleOperations().map(({ name, access }) => ({
    name,
    label: operationLabel(name, t),
    group: 'panel' in access ? access.panel : ('privileges' as const),
  }));
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={role?.name ?? t('admin.roles.add')}
        description={t(isFixed ? 'refusals.fixedRole' : 'admin.roles.appliesAtOnce')}
        back={{ href: '/admin/roles', label: t('admin.roles.title') }}
      >
        {role && !role.isShipped && (
          <TaskButton
            operation={deleteRole}
            input={{ code: role.code }}
            label="admin.form.delete"
            question={{ title: t('admin.form.deleteTitle', { name: role.name }), body: t('admin.roles.deleteWarning') }}
            done="admin.form.deleted"
            next="/admin/roles"
          />
        )}
      </PageHeader>
      <RoleEditor
        key={role && versionOf(role)}
        role={role}
        panels={rolePanels().map((name) => ({ name, label: panelLabel(name, t) }))}
        cells={gridCells()}
        operations={operations}
        isLocked={isFixed}
      />
    </div>
  );
}
