import { IdCard } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { Lines } from '@/components/admin/lines';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { storeChoices } from '@/components/admin/mall/store-choices';
import { editPath } from '@/components/admin/sections';
import { AccountBadge, heldRoleNames, rolesField } from '@/components/admin/staff/role-choices';
import type { UserView } from '@/lib/engine/access/members';
import { listRoles } from '@/lib/engine/access/roles';
import { inviteUser, listUsers } from '@/lib/engine/access/users';
import { mallTransport } from '@/lib/platform/mail/transport';

export const userList: ListDescription<UserView> = {
  name: 'users',
  icon: IdCard,
  operation: listUsers,
  keyOf: ({ id }) => id,
  nameOf: ({ email }) => email,
  href: ({ id }) => editPath('users', id),
  intro: ({ t }) => t('admin.users.intro'),
  links: [{ label: 'admin.staff.invite', href: '/admin/users/new', isOffered: ({ may }) => may(inviteUser) }],
  filters: [
    {
      name: 'superUser',
      label: 'admin.users.kind',
      all: 'admin.users.everyone',
      choices: ({ t }) => [
        { value: 'true', label: t('admin.users.superUsers') },
        { value: 'false', label: t('admin.users.storeStaff') },
      ],
    },
  ],
  stacks: true,
  columns: [
    { label: 'admin.fields.email', cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
    {
      label: 'admin.staff.access',
      cell: ({ superUser, stores }, { t }) => (
        <Lines otherwise={t('admin.users.noStores')}>
          {[
            ...(superUser ? [t('admin.users.superUser')] : []),
            ...stores.map((store) => t('admin.users.rolesAt', { store: store.name, roles: heldRoleNames(store, t) })),
          ]}
        </Lines>
      ),
    },
    {
      label: 'admin.fields.status',
      secondary: true,
      cell: (account, { t }) => <AccountBadge account={account} t={t} />,
    },
  ],
};

export const userForm: FormDescription<UserView, InputOf<typeof inviteUser>> = {
  name: 'users',
  create: {
    operation: inviteUser,
    title: 'admin.staff.invite',
    submit: 'admin.staff.send',
    done: 'admin.staff.sent',
    next: () => '/admin/users',
  },
  async cards(view) {
    const choices = [{ value: '', label: view.t('admin.stores.none') }, ...(await storeChoices())];
    return [
      {
        title: 'admin.staff.invitation',
        description: (await mallTransport()) ? 'admin.staff.invitationIntro' : 'admin.staff.invitationWaits',
        fields: [
          { name: 'email', kind: 'email', label: 'admin.fields.email', half: true },
          { name: 'superUser', kind: 'checkbox', label: 'admin.users.superUser', hint: 'admin.users.superUserHint' },
        ],
      },
      {
        title: 'admin.staff.access',
        description: 'admin.users.firstStore',
        fields: [
          { name: 'store', kind: 'select', choices, label: 'admin.stores.store', blank: 'null', half: true },
          rolesField(await loadAll(listRoles), [], view),
        ],
      },
    ];
  },
};
