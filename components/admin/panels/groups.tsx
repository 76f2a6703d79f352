import { Tags } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import {
  createGroup,
  deleteGroup,
  type GroupView,
  getGroup,
  listGroups,
  updateGroup,
} from '@/lib/engine/customers/groups';
import { asStaff } from '@/lib/web/call';

export const mayRegroup = ({ store, holds }: View): boolean => !store?.sharesCustomers || holds('editSharedGroups');

export const groupList: ListDescription<GroupView> = {
  name: 'groups',
  icon: Tags,
  operation: listGroups,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getGroup,
  href: ({ id }) => editPath('groups', id),
  intro: ({ t, store }) => (store?.sharesCustomers ? t('admin.groups.shared') : undefined),
  links: [{ label: 'admin.groups.add', href: '/admin/groups/new', isOffered: ({ may }) => may(createGroup) }],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    { label: 'admin.customers.title', numeric: true, cell: ({ members }) => members },
  ],
};

export const groupForm: FormDescription<GroupView, InputOf<typeof createGroup>> = {
  name: 'groups',
  create: {
    operation: createGroup,
    title: 'admin.groups.add',
    submit: 'admin.form.save',
    done: 'admin.groups.added',
    next: () => '/admin/groups',
  },
  edit: {
    load: (id) => asStaff(getGroup, { id }),
    identify: (id) => ({ id }),
    operations: [updateGroup],
    nameOf: ({ name }) => name,
    remove: {
      operation: deleteGroup,
      warning: 'admin.groups.deleteWarning',
      isOffered: (_group, view) => mayRegroup(view),
    },
  },
  cards: (_view, group) => [
    { title: 'admin.form.details', fields: [{ name: 'name', label: 'admin.fields.name', value: group?.name }] },
  ],
};

/** None, for staff who may not read groups. */
export async function groupChoices({ may }: View): Promise<Choice[]> {
  return may(listGroups) ? (await loadAll(listGroups)).map(({ id, name }) => ({ value: id, label: name })) : [];
}
