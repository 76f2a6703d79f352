import { Equal } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { searchTabs } from '@/components/admin/search/search-tabs';
import { editPath } from '@/components/admin/sections';
import {
  createSynonyms,
  deleteSynonyms,
  getSynonyms,
  listSynonyms,
  type SynonymsView,
  updateSynonyms,
} from '@/lib/engine/search/text/synonyms';
import { asStaff } from '@/lib/web/call';

const nameOf = ({ words }: SynonymsView): string => words.join(', ');

export const synonymList: ListDescription<SynonymsView> = {
  name: 'synonyms',
  icon: Equal,
  tabs: searchTabs,
  isNarrow: true,
  operation: listSynonyms,
  keyOf: ({ id }) => id,
  nameOf,
  opens: getSynonyms,
  href: ({ id }) => editPath('synonyms', id),
  intro: ({ t }) => t('admin.synonyms.intro'),
  links: [{ label: 'admin.synonyms.add', href: '/admin/synonyms/new', isOffered: ({ may }) => may(createSynonyms) }],
  columns: [{ label: 'admin.synonyms.words', cell: (group) => <span className="wrap-anywhere">{nameOf(group)}</span> }],
};

export const synonymForm: FormDescription<SynonymsView, InputOf<typeof createSynonyms>> = {
  name: 'synonyms',
  create: {
    operation: createSynonyms,
    title: 'admin.synonyms.add',
    submit: 'admin.form.save',
    done: 'admin.synonyms.added',
    next: () => '/admin/synonyms',
  },
  edit: {
    load: (id) => asStaff(getSynonyms, { id }),
    identify: (id) => ({ id }),
    operations: [updateSynonyms],
    nameOf,
    remove: { operation: deleteSynonyms, warning: 'admin.synonyms.deleteWarning' },
  },
  cards: (_view, group) => [
    {
      title: 'admin.form.details',
      fields: [
        {
          name: 'words',
          kind: 'lines',
          lines: group?.words ?? [],
          label: 'admin.synonyms.words',
          hint: 'admin.synonyms.wordsHint',
        },
      ],
    },
  ],
};
