import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import type { Address } from '@/lib/engine/customers/address';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import type { OrderView } from '@/lib/engine/orders/order-view';
import { countryName } from '@/lib/platform/i18n/countries';
import { fullName } from './full-name';
import { OrderLines } from './order-lines';

export async function OrderScreen({ order }: { order: OrderView }): Promise<ReactNode> {
  const { t, may, dateTime, language, timeZone } = await currentView();
  const name = fullName(order.billingAddress);
  const shipTo = addressText(order.shippingAddress, language);
  const billTo = addressText(order.billingAddress, language);
  return (
    <>
      <PageHeader
        title={t('admin.orders.heading', { number: order.number })}
        description={t('admin.orders.placedAt', {
          time: dateTime(order.createdAt),
          timeZone: timeZone.replaceAll('_', ' '),
        })}
        badge={<Badge>{t(`orderStatus.${order.status}`)}</Badge>}
        back={{ href: '/admin/orders', label: t('admin.orders.title') }}
      />
      <div className="grid items-start gap-4 md:grid-cols-[minmax(0,1fr)_18rem]">
        <div className="space-y-4">
          <OrderLines order={order} />
          <Card>
            <dl className="grid gap-4 sm:grid-cols-2">
              <Fact label={t('admin.orders.shippingMethod')}>{order.shippingName}</Fact>
              <Fact label={t('admin.orders.paymentMethod')}>{order.paymentName}</Fact>
            </dl>
          </Card>
        </div>
        <Card>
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
            <Fact label={t('admin.orders.shippingAddress')}>{shipTo}</Fact>
            <Fact label={t('admin.orders.billingAddress')}>
              {billTo === shipTo ? t('admin.orders.sameAddress') : billTo}
            </Fact>
          </dl>
        </Card>
      </div>
    </>
  );
}

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="font-semibold">{label}</dt>
      <dd className="wrap-anywhere mt-1 whitespace-pre-line leading-relaxed">{children}</dd>
    </div>
  );
}

function addressText(address: Address, language: string): string {
  const { company, street, street2, city, region, postcode, country, phone } = address;
  const place = [city, region, postcode].filter(Boolean).join(' ');
  return [fullName(address), company, street, street2, place, countryName(country, language), phone]
    .filter(Boolean)
    .join('\n');
}
