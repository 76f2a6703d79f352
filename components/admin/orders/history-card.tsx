import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { commentOnOrder } from '@/lib/engine/orders/handle-order';
import { TaskDialog } from './dialog/task-dialog';
import type { OrderProps } from './order-facts';
import { Quote } from './quote';
import { remarkFields } from './remark-fields';

export async function HistoryCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const entries = order.history.map((entry, key) => ({ ...entry, key })).reverse();
  return (
    <Card
      title={t('admin.orders.history.title')}
      action={
        <TaskDialog
          look="link"
          operation={commentOnOrder}
          input={{ number: order.id }}
          fields={remarkFields({ notify: false })}
          label={t('admin.orders.history.add')}
          submit={t('admin.orders.history.submit')}
          done="admin.orders.history.added"
        />
      }
    >
      <ol>
        {entries.map(({ key, text, comment, notified, staff, createdAt }) => (
          <li
            key={key}
            className="relative ms-1 space-y-1.5 border-line border-s ps-4 pb-4 last:border-transparent last:pb-0"
          >
            <span className="absolute -start-1 top-1.5 -ms-px size-2.25 rounded-full bg-edge ring-4 ring-page" />
            <p className="wrap-anywhere">
              {text}
              <span className="block text-muted text-xs">
                {[dateTime(createdAt), staff, notified && t('admin.orders.history.notified')]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            </p>
            {comment && <Quote>{comment}</Quote>}
          </li>
        ))}
      </ol>
    </Card>
  );
}
