import { isDeepStrictEqual } from 'node:util';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { FieldLines } from '@/components/admin/custom-fields/field-lines';
import { linkClass } from '@/components/admin/links';
import { AddressButton } from '@/components/admin/orders/address-button';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { fullName } from '@/components/admin/orders/full-name';
import { mayChange } from '@/components/admin/orders/may-change';
import type { OrderProps } from '@/components/admin/orders/order-facts';
import { Quote } from '@/components/admin/orders/quote';
import { trackingField } from '@/components/admin/orders/status-dialogs';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import type { Address } from '@/lib/engine/customers/address';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { updateOrder } from '@/lib/engine/orders/edit-order';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { Detail } from './detail';

const addressText = (address: Address, language: string): string =>
  [...addressLines(address, language), address.phone].filter(Boolean).join('\n');

export async function CustomerCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, language } = await currentView();
  const { customerId, billingAddress, shippingAddress, placedBy, acceptedTerms } = order;
  const name = fullName(billingAddress);
  const billTo = addressText(billingAddress, language);
  const isSame =
    shippingAddress &&
    addressText(shippingAddress, language) === billTo &&
    isDeepStrictEqual(shippingAddress.customFields, billingAddress.customFields);
  return (
    <Card title={t('admin.orders.customer')}>
      <p className="wrap-anywhere -mt-2 flex flex-wrap items-center gap-x-2">
        {customerId && may(getCustomer) ? (
          <Link href={editPath('customers', customerId)} className={linkClass}>
            {name}
          </Link>
        ) : (
          name
        )}
        {!customerId && <Badge>{t('admin.orders.noAccount')}</Badge>}
      </p>
      <p className="wrap-anywhere mt-0.5">{order.email}</p>
      <dl className="mt-4 space-y-4">
        {placedBy && <Detail label={t('admin.orders.placedBy')}>{placedBy}</Detail>}
        <Detail label={t('admin.orders.billingAddress')}>
          {isSame ? t('admin.orders.sameAddress') : billTo}
          {!isSame && <FieldLines texts={order.customFieldTexts.billingAddress} />}
        </Detail>
      </dl>
      {acceptedTerms !== null && (
        <details className="mt-4">
          <summary className="mb-1 text-muted">{t('admin.orders.acceptedTerms')}</summary>
          <div className="max-h-64 overflow-y-auto">
            <Quote>{acceptedTerms}</Quote>
          </div>
        </details>
      )}
    </Card>
  );
}

export async function ShippingCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, holds, language } = view;
  const { shippingAddress, trackingNumber, trackingUrl } = order;
  if (!shippingAddress) return null;
  const editTracking = mayChange(view, 'trackingNumber') && (
    <TaskDialog
      look="link"
      operation={updateOrder}
      input={{ number: order.id }}
      fields={[trackingField(order)]}
      label={t('admin.orders.edit')}
      title={t('admin.orders.editTracking')}
      submit={t('admin.form.save')}
      done="admin.form.saved"
    />
  );
  return (
    <Card title={t('admin.orders.shipping')} description={order.shippingName}>
      <dl className="space-y-4">
        <Detail label={t('admin.orders.shippingAddress')} action={<AddressButton order={order} />}>
          {addressText(shippingAddress, language)}
          <FieldLines texts={order.customFieldTexts.shippingAddress} />
          {order.isAddressConcealed && <span className="mt-2 block text-muted">{t('admin.registries.concealed')}</span>}
        </Detail>
        {holds('seeTracking') && (
          <Detail label={t('admin.orders.tracking')} action={editTracking}>
            {trackingUrl ? (
              <a href={trackingUrl} target="_blank" rel="noreferrer" className={linkClass}>
                {trackingNumber}
              </a>
            ) : (
              (trackingNumber ?? t('admin.orders.none'))
            )}
          </Detail>
        )}
      </dl>
    </Card>
  );
}
