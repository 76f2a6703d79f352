import type { ReactNode } from 'react';
import type { DateFilter } from '@/components/admin/list/description';
import type { View } from '@/components/admin/view';

export const dayFilters: DateFilter[] = [
  { name: 'from', label: 'admin.audit.from' },
  { name: 'to', label: 'admin.audit.to' },
];

export function timeCell({ createdAt }: { createdAt: string }, { dateTime }: View): ReactNode {
  return (
    <time dateTime={createdAt} className="whitespace-nowrap text-muted">
      {dateTime(createdAt)}
    </time>
  );
}
