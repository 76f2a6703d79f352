import { Target } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription } from '@/components/admin/list/description';
import { load } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import type { Tab } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { leavesOf } from '@/lib/engine/segments/grammar';
import { countSegment } from '@/lib/engine/segments/members';
import { getSegment, listSegments, type SegmentView } from '@/lib/engine/segments/read-segments';
import { createSegment } from '@/lib/engine/segments/save-segment';
import { listCustomerTags } from '@/lib/engine/segments/tags/read-tags';
import { expressionInWords } from './in-words';

export const segmentTabs: Tab[] = [
  { name: 'segments', operation: listSegments },
  { name: 'customer-tags', operation: listCustomerTags },
];

async function Count({ id }: { id: string }): Promise<ReactNode> {
  const [{ decimal }, { count }] = await Promise.all([currentView(), load(countSegment, { id })]);
  return decimal(count);
}

export const segmentList: ListDescription<SegmentView> = {
  name: 'segments',
  icon: Target,
  tabs: segmentTabs,
  operation: listSegments,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getSegment,
  href: ({ id }) => editPath('segments', id),
  intro: ({ t, store }) => t(store?.usesCustomerTags ? 'admin.segments.intro' : 'refusals.customerTagsOff'),
  links: [{ label: 'admin.segments.add', href: '/admin/segments/new', isOffered: ({ may }) => may(createSegment) }],
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, expression }, view) => (
        <span className="wrap-anywhere block py-1">
          {name}{' '}
          {leavesOf(expression).some(({ isOn, lost }) => !isOn || lost > 0) && (
            <Badge tone="warning">{view.t('admin.segments.needsAttention')}</Badge>
          )}
          <span className="line-clamp-2 font-normal text-muted text-xs">{expressionInWords(view, expression)}</span>
        </span>
      ),
    },
    {
      label: 'admin.customers.title',
      numeric: true,
      // Each count is a pass over the customers, which the list does not wait for.
      cell: ({ id }) => (
        <Suspense fallback="…">
          <Count id={id} />
        </Suspense>
      ),
    },
  ],
};
