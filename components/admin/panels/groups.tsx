import { Tags } from 'lucide-react';
import { Badge } from '@/components/admin/badge';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { ApplicationsCard } from '@/components/admin/groups/application-list';
import { GroupMailsCard, MembersCard } from '@/components/admin/groups/group-cards';
import { mayRegroup } from '@/components/admin/groups/group-choices';
import { GroupPromotionsCard } from '@/components/admin/groups/group-promotions';
import { groupTabs } from '@/components/admin/groups/group-tabs';
import { termCards } from '@/components/admin/groups/term-cards';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import {
  createGroup,
  deleteGroup,
  type GroupView,
  groupView,
  listGroups,
  updateGroup,
} from '@/lib/engine/customers/groups';
import { type GroupTermsView, getGroupTerms, updateGroupTerms } from '@/lib/engine/marketing/groups/terms';
import { asStaff } from '@/lib/web/call';

export const groupList: ListDescription<GroupView> = {
  name: 'groups',
  icon: Tags,
  tabs: groupTabs,
  operation: listGroups,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getGroupTerms,
  href: ({ id }) => editPath('groups', id),
  intro: ({ t, store }) => (store?.sharesCustomers ? t('admin.groups.shared') : undefined),
  links: [{ label: 'admin.groups.add', href: '/admin/groups/new', isOffered: ({ may }) => may(createGroup) }],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.groups.terms',
      secondary: true,
      cell: ({ hasOwnPrices, isTaxExempt, takesApplications }, { t }) => (
        <span className="flex flex-wrap gap-1">
          {hasOwnPrices && <Badge>{t('admin.groups.ownPrices')}</Badge>}
          {isTaxExempt && <Badge>{t('admin.groups.exempt')}</Badge>}
          {takesApplications && <Badge>{t('admin.groups.open')}</Badge>}
        </span>
      ),
    },
    { label: 'admin.groups.members', numeric: true, cell: ({ members }) => members },
  ],
};

export const groupForm: FormDescription<
  GroupTermsView,
  InputOf<typeof createGroup> | InputOf<typeof updateGroupTerms>
> = {
  name: 'groups',
  intro: ({ t, store }) => (store?.sharesCustomers ? t('admin.groups.shared') : undefined),
  create: {
    operation: createGroup,
    title: 'admin.groups.add',
    submit: 'admin.form.save',
    done: 'admin.groups.added',
    next: (group) => editPath('groups', groupView.parse(group).id),
  },
  edit: {
    load: (id) => asStaff(getGroupTerms, { id }),
    identify: (id) => ({ id }),
    operations: [updateGroup, updateGroupTerms],
    nameOf: ({ name }) => name,
    remove: {
      operation: deleteGroup,
      warning: 'admin.groups.deleteWarning',
      isOffered: (_group, view) => mayRegroup(view),
    },
    related: (group) => (
      <>
        <ApplicationsCard filter={{ groupId: group.id, status: 'waiting' }} />
        <GroupPromotionsCard groupId={group.id} />
        <GroupMailsCard group={group} />
        <MembersCard groupId={group.id} />
      </>
    ),
  },
  async cards(view, group) {
    const name = { name: 'name', label: 'admin.fields.name', value: group?.name } as const;
    if (!group) return [{ title: 'admin.form.details', fields: [{ ...name, hint: 'admin.groups.termsNext' }] }];
    return [
      {
        title: 'admin.form.details',
        fields: [mayRegroup(view) ? name : { ...name, kind: 'fixed', hint: 'admin.groups.lockedTerm' }],
      },
      ...(await termCards(view, group)),
    ];
  },
};
