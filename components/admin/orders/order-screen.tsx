import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { linkClass } from '@/components/admin/links';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { fullName } from './full-name';
import { ReferencesCard, RefundsCard } from './order-forms';
import { OrderLines } from './order-lines';

export async function OrderScreen({ order }: { order: StaffOrder }): Promise<ReactNode> {
  const { t, may, dateTime, language, timeZone } = await currentView();
  const name = fullName(order.billingAddress);
  const shipTo = addressLines(order.shippingAddress ?? order.billingAddress, language).join('\n');
  const billTo = addressLines(order.billingAddress, language).join('\n');
  return (
    <>
      <PageHeader
        title={order.number ? t('admin.orders.heading', { number: order.number }) : t('admin.orders.order')}
        description={t('admin.orders.placedAt', {
          time: dateTime(order.createdAt),
          timeZone: timeZone.replaceAll('_', ' '),
        })}
        badge={<Badge>{order.statusName}</Badge>}
        back={{ href: '/admin/orders', label: t('admin.orders.title') }}
      />
      <div className="grid items-start gap-4 md:grid-cols-[minmax(0,1fr)_18rem] md:grid-rows-[auto_1fr]">
        <div className="space-y-4">
          <OrderLines order={order} />
          <Card>
            <dl className="grid gap-4 sm:grid-cols-2">
              <Fact label={t('admin.orders.shippingMethod')}>{order.shippingName}</Fact>
              <Fact label={t('admin.orders.paymentMethod')}>{order.paymentName}</Fact>
            </dl>
          </Card>
        </div>
        <Card className="md:row-span-2">
          <dl className="space-y-5">
            <Fact label={t('admin.orders.customer')}>
              <p>
                {order.customerId && may(getCustomer) ? (
                  <Link href={editPath('customers', order.customerId)} className={linkClass}>
                    {name}
                  </Link>
                ) : (
                  name
                )}{' '}
                {!order.customerId && <Badge>{t('admin.orders.guest')}</Badge>}
              </p>
              <p>{order.email}</p>
            </Fact>
            {order.placedBy && <Fact label={t('admin.orders.placedBy')}>{order.placedBy}</Fact>}
            <Fact label={t('admin.orders.shippingAddress')}>{shipTo}</Fact>
            <Fact label={t('admin.orders.billingAddress')}>
              {billTo === shipTo ? t('admin.orders.sameAddress') : billTo}
            </Fact>
          </dl>
        </Card>
        <div className="space-y-4">
          <ReferencesCard order={order} />
          <RefundsCard order={order} />
        </div>
      </div>
    </>
  );
}
