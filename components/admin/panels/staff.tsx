import { IdCard } from 'lucide-react';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton } from '@/components/admin/form/tasks';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import { AccountBadge, claimedRolesNote, heldRoleNames, rolesField } from '@/components/admin/staff/role-choices';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { MemberView } from '@/lib/engine/access/members';
import {
  getStaffMember,
  inviteStaff,
  listStaff,
  listStoreRoles,
  removeStaffMember,
  updateStaffMember,
} from '@/lib/engine/access/store-staff';
import { mallTransport } from '@/lib/platform/mail/transport';
import { asStaff } from '@/lib/web/call';

export const staffList: ListDescription<MemberView> = {
  name: 'staff',
  icon: IdCard,
  operation: listStaff,
  keyOf: ({ id }) => id,
  nameOf: ({ email }) => email,
  opens: getStaffMember,
  href: ({ id }) => editPath('staff', id),
  intro: ({ t }) => t('admin.staff.intro'),
  links: [{ label: 'admin.staff.invite', href: '/admin/staff/new', isOffered: ({ may }) => may(inviteStaff) }],
  stacks: true,
  columns: [
    { label: 'admin.fields.email', cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
    { label: 'admin.roles.title', cell: (member, { t }) => heldRoleNames(member, t) },
    {
      label: 'admin.fields.status',
      secondary: true,
      cell: (account, { t }) => <AccountBadge account={account} t={t} />,
    },
  ],
};

export const staffForm: FormDescription<z.output<typeof getStaffMember.output>, InputOf<typeof inviteStaff>> = {
  name: 'staff',
  create: {
    operation: inviteStaff,
    title: 'admin.staff.invite',
    submit: 'admin.staff.send',
    done: 'admin.staff.sent',
    next: () => '/admin/staff',
  },
  edit: {
    load: (id) => asStaff(getStaffMember, { id }),
    identify: (id) => ({ id }),
    operations: [updateStaffMember],
    nameOf: ({ email }) => email,
    isLocked: ({ mayChange }) => !mayChange,
    actions: (member) => member.mayChange && member.roles.length > 0 && <MemberActions member={member} />,
    related: (member) => member.claimedRoles.length > 0 && <ClaimedRoles member={member} />,
  },
  async cards(view, member) {
    const roles = rolesField(await loadAll(listStoreRoles), member?.roles ?? [], view);
    if (member)
      return [
        {
          title: 'admin.staff.access',
          description: member.mayChange ? 'admin.staff.accessIntro' : 'refusals.outranked',
          fields: [roles],
        },
      ];
    return [
      {
        title: 'admin.staff.invitation',
        description: (await mallTransport()) ? 'admin.staff.invitationIntro' : 'admin.staff.invitationWaits',
        fields: [{ name: 'email', kind: 'email', label: 'admin.fields.email', half: true }, roles],
      },
    ];
  },
};

async function ClaimedRoles({ member }: { member: MemberView }): Promise<ReactNode> {
  return <Notice className="bg-page!">{claimedRolesNote(member, (await currentView()).t)}</Notice>;
}

async function MemberActions({ member: { id, email, roles, isInvited } }: { member: MemberView }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <>
      {isInvited && (
        <TaskButton
          operation={inviteStaff}
          input={{ email, roles: roles.map(({ code }) => code) }}
          label="admin.staff.sendAgain"
          done="admin.staff.sent"
        />
      )}
      <TaskButton
        operation={removeStaffMember}
        input={{ id }}
        label="admin.staff.remove"
        question={{ title: t('admin.staff.removeTitle', { email }), body: t('admin.staff.removeBody') }}
        done="admin.staff.removed"
        next="/admin/staff"
      />
    </>
  );
}
