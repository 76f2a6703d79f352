import { Boxes, ClipboardList, Clock, Inbox, PackageCheck, Star, TriangleAlert, Undo2, Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { ListDescription } from '@/components/admin/list/description';
import { listPath } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { listStock } from '@/lib/engine/catalog/staff-stock';
import { listContactMessages } from '@/lib/engine/content/contact/staff-messages';
import { listGroupApplications } from '@/lib/engine/customers/membership/read-applications';
import { listReviews } from '@/lib/engine/marketing/reviews/moderation';
import { listReturns } from '@/lib/engine/orders/returns/staff-returns';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { AWAITING_PAYMENT } from '@/lib/engine/orders/statuses';
import { LinkRow } from './link-row';

/** Each is a list with a filter, so the count and the page behind it cannot differ. */
const chores = [
  { name: 'attention', icon: TriangleAlert, panel: 'orders', operation: listOrders, filter: { needs: 'attention' } },
  { name: 'refund', icon: Wallet, panel: 'orders', operation: listOrders, filter: { needs: 'refund' } },
  { name: 'returns', icon: Undo2, panel: 'returns', operation: listReturns, filter: { status: 'requested' } },
  { name: 'shipping', icon: PackageCheck, panel: 'orders', operation: listOrders, filter: { needs: 'shipping' } },
  { name: 'payment', icon: Clock, panel: 'orders', operation: listOrders, filter: { status: AWAITING_PAYMENT } },
  { name: 'stock', icon: Boxes, panel: 'stock', operation: listStock, filter: { level: 'low' } },
  { name: 'reviews', icon: Star, panel: 'reviews', operation: listReviews, filter: { status: 'pending' } },
  {
    name: 'applications',
    icon: ClipboardList,
    panel: 'group-applications',
    operation: listGroupApplications,
    filter: { status: 'waiting' },
  },
  { name: 'messages', icon: Inbox, panel: 'messages', operation: listContactMessages, filter: { done: 'false' } },
] as const;

/** Nothing, while nothing waits for its reader. */
export async function ToDo(): Promise<ReactNode> {
  const { t, may } = await currentView();
  const counted = await Promise.all(
    chores.map(async (chore) => {
      const list: ListDescription['operation'] = chore.operation;
      return { ...chore, count: may(list) ? (await load(list, { ...chore.filter, limit: 1 })).total : 0 };
    }),
  );
  const waiting = counted.filter(({ count }) => count > 0);
  if (waiting.length === 0) return null;
  return (
    <Card flush title={t('admin.to-do.title')}>
      {waiting.map(({ name, icon, panel, filter, count }) => (
        <LinkRow
          key={name}
          href={listPath(panel, { filters: filter, page: 1 })}
          icon={icon}
          title={t(`admin.to-do.${name}`, { count })}
          isUrgent={name === 'attention'}
        />
      ))}
    </Card>
  );
}
