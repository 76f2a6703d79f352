import { ShieldCheck } from 'lucide-react';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import { roleSummary } from '@/components/admin/staff/role-choices';
import type { RoleView } from '@/lib/engine/access/role-views';
import { createRole, listRoles } from '@/lib/engine/access/roles';

export const roleList: ListDescription<RoleView & { holders: number }> = {
  name: 'roles',
  icon: ShieldCheck,
  operation: listRoles,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  href: ({ code }) => editPath('roles', code),
  intro: ({ t }) => t('admin.roles.intro'),
  links: [{ label: 'admin.roles.add', href: '/admin/roles/new', isOffered: ({ may }) => may(createRole) }],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.roles.opens',
      secondary: true,
      cell: (role, view) => <span className="text-muted">{roleSummary(role, view)}</span>,
    },
    { label: 'admin.roles.holders', numeric: true, cell: ({ holders }) => holders },
  ],
};
