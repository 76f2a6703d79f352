import { ListFilter } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import {
  introWithSharing,
  labelChoice,
  labelFields,
  namesOf,
  newTagsField,
  picksField,
  slugsOf,
  tagTabs,
} from '@/components/admin/tags/tag-fields';
import {
  createTagGroup,
  deleteTagGroup,
  getTagGroup,
  listTagGroups,
  type TagGroupView,
  updateTagGroup,
} from '@/lib/engine/catalog/tags/tag-groups';
import { listTags } from '@/lib/engine/catalog/tags/tags';
import { asStaff } from '@/lib/web/call';

export const tagGroupList: ListDescription<TagGroupView> = {
  name: 'tag-groups',
  icon: ListFilter,
  tabs: tagTabs,
  operation: listTagGroups,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: getTagGroup,
  href: ({ slug }) => editPath('tag-groups', slug),
  intro: introWithSharing('admin.tag-groups.intro'),
  links: [
    { label: 'admin.tag-groups.add', href: '/admin/tag-groups/new', isOffered: ({ may }) => may(createTagGroup) },
  ],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.tags.title',
      cell: ({ tags }, view) => <span className="wrap-anywhere line-clamp-2 text-muted">{namesOf(tags, view)}</span>,
    },
    { label: 'admin.categories.position', numeric: true, secondary: true, cell: ({ position }) => position },
  ],
};

export const tagGroupForm: FormDescription<TagGroupView, InputOf<typeof createTagGroup>> = {
  name: 'tag-groups',
  intro: introWithSharing('admin.tag-groups.intro'),
  create: {
    operation: createTagGroup,
    title: 'admin.tag-groups.add',
    submit: 'admin.form.save',
    done: 'admin.tag-groups.added',
    next: () => '/admin/tag-groups',
  },
  edit: {
    load: (group) => asStaff(getTagGroup, { group }),
    identify: (group) => ({ group }),
    operations: [updateTagGroup],
    keyField: 'slug',
    nameOf: ({ name }) => name,
    remove: { operation: deleteTagGroup, warning: 'admin.tag-groups.deleteWarning' },
  },
  cards: async (_view, group) => [
    {
      title: 'admin.form.details',
      fields: [
        ...labelFields(group),
        {
          name: 'position',
          kind: 'wholeNumber',
          label: 'admin.categories.position',
          hint: 'admin.tag-groups.positionHint',
          value: group?.position ?? 0,
          half: true,
        },
      ],
    },
    {
      title: 'admin.tags.title',
      fields: [
        ...picksField({
          name: 'tags',
          label: 'admin.tag-groups.members',
          hint: 'admin.tag-groups.membersHint',
          choices: (await loadAll(listTags)).map(labelChoice),
          chosen: slugsOf(group?.tags),
          isOrdered: true,
        }),
        newTagsField,
      ],
    },
  ],
};
