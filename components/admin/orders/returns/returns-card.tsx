import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { AmountRow } from '@/components/admin/orders/amount-row';
import { ReturnBadge } from '@/components/admin/orders/badges';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { canReceiveReturns, optionsOf } from '@/components/admin/orders/order-facts';
import { Quote } from '@/components/admin/orders/quote';
import { currentView } from '@/components/admin/view';
import type { ReturnView } from '@/lib/engine/orders/returns/return-rows';
import { found } from '@/lib/platform/operations/problem';
import { currentTranslator } from '@/lib/web/call';
import { AnswerReturnButton } from './return-buttons';

export async function ReturnsCard({ order }: OrderProps): Promise<ReactNode> {
  const t = await currentTranslator();
  if (order.returns.length === 0) return null;
  return (
    <Card flush title={t('admin.returns.title')}>
      {order.returns.map((sentBack) => (
        <ReturnEntry key={sentBack.id} order={order} sentBack={sentBack} />
      ))}
    </Card>
  );
}

async function ReturnEntry({ order, sentBack }: OrderProps & { sentBack: ReturnView }): Promise<ReactNode> {
  const { t, money, date } = await currentView();
  const { rma, status, lines, reason, restocked } = sentBack;
  const details = [
    date(sentBack.createdAt),
    status === 'received' && t(restocked ? 'admin.returns.restocked' : 'admin.returns.notRestocked'),
  ];
  const nameOf = (lineId: string): string => {
    const line = found(order.lines.find(({ id }) => id === lineId));
    return [line.name, ...optionsOf(line, t)].join(', ');
  };

  return (
    <article aria-label={rma} className="space-y-2 border-line border-t px-4 py-3 sm:px-5">
      <header className="flex flex-wrap items-center gap-2">
        <h3 className="font-medium">{rma}</h3>
        <ReturnBadge status={status} />
        <p className="ms-auto text-muted text-xs">{details.filter(Boolean).join(' · ')}</p>
      </header>
      <dl className={status === 'declined' ? 'space-y-1 text-muted' : 'space-y-1'}>
        {lines.map(({ lineId, quantity, refund }) => (
          <AmountRow key={lineId} label={t('admin.returns.units', { quantity, name: nameOf(lineId) })}>
            {money(refund, order.currency)}
          </AmountRow>
        ))}
        {lines.length > 1 && (
          <AmountRow label={t('admin.returns.value')} className="font-medium">
            {money(sentBack.refund, order.currency)}
          </AmountRow>
        )}
      </dl>
      {reason && <Quote>{reason}</Quote>}
      {(status === 'requested' || status === 'approved') && (
        <div className="flex flex-wrap justify-end gap-2 pt-1 empty:hidden">
          <AnswerReturnButton order={order} sentBack={sentBack} status="declined" />
          {status === 'requested' && <AnswerReturnButton order={order} sentBack={sentBack} status="approved" />}
          {canReceiveReturns(order) && <AnswerReturnButton order={order} sentBack={sentBack} status="received" />}
        </div>
      )}
    </article>
  );
}
