import { FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { ShopperOrder } from '@/lib/engine/orders/shopper-order-view';
import { OrderSection } from './order-section';
import { AmountRows } from './totals-table';

export async function OrderDocuments({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, money, date } = await currentShop();
  if (order.documents.length === 0) return null;
  return (
    <OrderSection title={t('storefront.order.documents')}>
      <ul className="space-y-2">
        {order.documents.map(({ id, kind, number, total, createdAt }) => (
          <li key={id}>
            <a
              href={`/api/browser/orders/${order.key}/documents/${id}`}
              className="flex items-center gap-3 rounded-control border border-line p-3 hover:border-edge"
            >
              <FileDown aria-hidden strokeWidth={1.5} className="size-5 shrink-0 text-accent" />
              <span className="grow">
                <span className="block font-medium">{`${t(`documentKinds.${kind}`)} ${number}`}</span>
                <span className="text-muted text-sm">{t('storefront.order.pdfOf', { date: date(createdAt) })}</span>
              </span>
              <span className="shrink-0">{money(total, order.currency)}</span>
            </a>
          </li>
        ))}
      </ul>
    </OrderSection>
  );
}

export async function OrderHistory({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, dateAndTime } = await currentShop();
  if (order.history.length < 2) return null;
  return (
    <OrderSection title={t('storefront.order.history')}>
      <ol className="space-y-4 border-line border-s ps-5">
        {[...order.history.entries()].toReversed().map(([position, { text, comment, createdAt }]) => (
          <li key={position} className="relative">
            <span className="absolute -start-6 top-2 size-2 rounded-full bg-edge" />
            <p>{text}</p>
            {comment && (
              <p className="my-1 whitespace-pre-line rounded-control bg-surface px-3 py-2 text-sm">{comment}</p>
            )}
            <time dateTime={createdAt} className="text-muted text-sm">
              {dateAndTime(createdAt)}
            </time>
          </li>
        ))}
      </ol>
    </OrderSection>
  );
}

/** Once money has moved. */
export async function OrderBalance({ order }: { order: ShopperOrder }): Promise<ReactNode> {
  const { t, money } = await currentShop();
  const { paid, refunded, credited, due } = order.balance;
  if (paid === 0 && credited === 0) return null;
  const amounts = { credited, paid, refunded, due, owed: -due };
  const rows = (Object.keys(amounts) as (keyof typeof amounts)[])
    .filter((kind) => amounts[kind] > 0)
    .map((kind) => ({ label: t(`storefront.order.balance.${kind}`), amount: money(amounts[kind], order.currency) }));
  return (
    <dl className="mt-4 space-y-3 border-line border-t pt-4 text-sm">
      <AmountRows rows={rows} className="[&_dt]:text-muted" />
    </dl>
  );
}
