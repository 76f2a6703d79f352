import { ChevronRight, Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { orderPath } from '@/components/storefront/addresses';
import { BrowseLink } from '@/components/storefront/browse-link';
import { itemCount } from '@/components/storefront/cart/lines';
import { EmptyState } from '@/components/storefront/empty-state';
import { Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { panelTitle } from '@/components/storefront/styles';
import { Picture } from '@/components/ui/picture';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import type { OwnOrder } from '@/lib/engine/orders/order-view';
import type { Page } from '@/lib/platform/operations/paging';
import { AccountFrame } from './account-frame';

interface AccountProps {
  customer: CustomerView;
  orders: Page<OwnOrder>;
  page: number;
}

export async function Account({ customer, orders, page }: AccountProps): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <AccountFrame customer={customer} current="orders">
      {orders.total > 0 ? (
        <>
          <h2 className={`${panelTitle} mt-10`}>{t('storefront.account.orders')}</h2>
          <ul className="mt-5 space-y-3">
            {orders.items.map((order) => (
              <OrderRow key={order.id} order={order} />
            ))}
          </ul>
          <Pagination page={page} total={orders.total} path="/account" />
        </>
      ) : (
        <EmptyState icon={Package} title={t('storefront.account.emptyTitle')} body={t('storefront.account.emptyBody')}>
          <BrowseLink />
        </EmptyState>
      )}
    </AccountFrame>
  );
}

async function OrderRow({ order }: { order: OwnOrder }): Promise<ReactNode> {
  const { t, money, date } = await currentShop();
  return (
    <li>
      <ShopLink
        href={orderPath(order.key)}
        className="flex items-center gap-4 rounded-card border border-line p-3 hover:border-edge sm:p-4"
      >
        <Picture image={order.lines[0]?.image} alt="" sizes="4rem" className="size-16 shrink-0 rounded-control" />
        <span className="grow">
          <span className="block font-medium">{t('storefront.order.title', { number: order.number })}</span>
          <span className="flex flex-wrap gap-x-3 text-muted text-sm">
            <span>{date(order.createdAt)}</span>
            <span>{t('storefront.account.items', { count: itemCount(order.lines) })}</span>
            {order.trackingNumber && <span>{t('storefront.order.trackingOf', { number: order.trackingNumber })}</span>}
          </span>
        </span>
        <span className="max-w-2/5 shrink-0 text-end">
          <span className="block font-medium">{money(order.totals.total, order.currency)}</span>
          <span className="text-muted text-sm">{order.statusName}</span>
        </span>
        <ChevronRight aria-hidden className="size-4 shrink-0 text-muted max-sm:hidden rtl:rotate-180" />
      </ShopLink>
    </li>
  );
}
