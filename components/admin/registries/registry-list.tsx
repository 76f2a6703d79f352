import { HeartHandshake } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import type { View } from '@/components/admin/view';
import {
  getStaffRegistry,
  type ListedRegistry,
  listRegistries,
  moderateRegistry,
  visibilities,
} from '@/lib/engine/marketing/registries/staff-registries';

const tones = { public: 'success', private: 'neutral', hidden: 'danger' } as const;

export function visibilityBadge({ visibility }: ListedRegistry, { t }: View): ReactNode {
  return <Badge tone={tones[visibility]}>{t(`registryVisibilities.${visibility}`)}</Badge>;
}

export function eventDay({ eventDate }: ListedRegistry, { language }: View): string {
  return eventDate ? new Date(eventDate).toLocaleDateString(language, { dateStyle: 'medium', timeZone: 'UTC' }) : '—';
}

export const registryList: ListDescription<ListedRegistry, SortOf<typeof listRegistries>> = {
  name: 'registries',
  icon: HeartHandshake,
  operation: listRegistries,
  keyOf: ({ id }) => id,
  nameOf: ({ title }) => title,
  opens: getStaffRegistry,
  href: ({ id }) => `/admin/registries/${id}`,
  intro: ({ t }) => t('admin.registries.intro'),
  defaultSort: ['createdAt', 'desc'],
  filters: [
    {
      name: 'visibility',
      label: 'admin.fields.status',
      all: 'admin.registries.anyVisibility',
      choices: ({ t }) => visibilities.map((value) => ({ value, label: t(`registryVisibilities.${value}`) })),
    },
  ],
  bulkActions: [
    {
      label: 'admin.registries.hide',
      done: 'admin.registries.hiddenMany',
      question: { title: 'admin.registries.hideMany', body: 'admin.registries.hideWarning' },
      operation: moderateRegistry,
      input: (id) => ({ id, isHidden: true }),
    },
    {
      label: 'admin.registries.show',
      done: 'admin.registries.shownMany',
      operation: moderateRegistry,
      input: (id) => ({ id, isHidden: false }),
    },
  ],
  columns: [
    {
      label: 'admin.registries.registry',
      sort: ['title', 'asc'],
      cell: ({ title, names }) => (
        <span className="wrap-anywhere block py-1">
          {title}
          <span className="block font-normal text-muted text-xs">{names}</span>
        </span>
      ),
    },
    {
      label: 'admin.registries.owner',
      secondary: true,
      cell: ({ owner }) => <span className="wrap-anywhere">{owner.email}</span>,
    },
    {
      label: 'admin.registries.occasion',
      secondary: true,
      cell: ({ occasion }, { t }) => t(`registryOccasions.${occasion}`),
    },
    { label: 'admin.registries.eventDate', sort: ['eventDate', 'desc'], secondary: true, cell: eventDay },
    {
      label: 'admin.registries.received',
      numeric: true,
      cell: ({ received, wanted }, { t }) => t('admin.registries.progress', { received, wanted }),
    },
    { label: 'admin.fields.status', cell: visibilityBadge },
  ],
};
