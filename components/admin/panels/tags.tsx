import { Tag } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import {
  introWithSharing,
  labelChoice,
  labelFields,
  namesOf,
  picksField,
  slugsOf,
  tagTabs,
} from '@/components/admin/tags/tag-fields';
import type { Choice } from '@/components/ui/fields';
import { listTagGroups } from '@/lib/engine/catalog/tags/tag-groups';
import { createTag, deleteTag, getTag, listTags, type TagView, updateTag } from '@/lib/engine/catalog/tags/tags';
import { asStaff } from '@/lib/web/call';

const groupChoices = async (): Promise<Choice[]> => (await loadAll(listTagGroups)).map(labelChoice);

export const tagList: ListDescription<TagView> = {
  name: 'tags',
  icon: Tag,
  tabs: tagTabs,
  operation: listTags,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: getTag,
  href: ({ slug }) => editPath('tags', slug),
  intro: introWithSharing('admin.tags.intro'),
  links: [{ label: 'admin.tags.add', href: '/admin/tags/new', isOffered: ({ may }) => may(createTag) }],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.tags.groups',
      cell: ({ groups }, view) =>
        namesOf(groups, view) || <span className="text-muted">{view.t('admin.tags.noGroup')}</span>,
    },
    { label: 'admin.products.title', numeric: true, cell: ({ productCount }, { decimal }) => decimal(productCount) },
  ],
  filters: [{ name: 'group', label: 'admin.tags.group', all: 'admin.tags.anyGroup', choices: groupChoices }],
  bulkActions: [
    {
      label: 'admin.form.delete',
      question: { title: 'admin.tags.deleteMany', body: 'admin.tags.deleteWarning' },
      done: 'admin.tags.deleted',
      operation: deleteTag,
      input: (tag) => ({ tag }),
    },
  ],
};

export const tagForm: FormDescription<TagView, InputOf<typeof createTag>> = {
  name: 'tags',
  intro: introWithSharing('admin.tags.intro'),
  create: {
    operation: createTag,
    title: 'admin.tags.add',
    submit: 'admin.form.save',
    done: 'admin.tags.added',
    next: () => '/admin/tags',
  },
  edit: {
    load: (tag) => asStaff(getTag, { tag }),
    identify: (tag) => ({ tag }),
    operations: [updateTag],
    keyField: 'slug',
    nameOf: ({ name }) => name,
    remove: { operation: deleteTag, warning: 'admin.tags.deleteWarning' },
  },
  cards: async (_view, tag) => [
    {
      title: 'admin.form.details',
      fields: [
        ...labelFields(tag),
        ...picksField({
          name: 'groups',
          label: 'admin.tags.groups',
          hint: 'admin.tags.groupsHint',
          choices: await groupChoices(),
          chosen: slugsOf(tag?.groups),
        }),
      ],
    },
  ],
};
