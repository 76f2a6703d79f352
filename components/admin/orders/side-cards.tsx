import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import type { FieldDescription } from '@/components/admin/form/description';
import { linkClass } from '@/components/admin/links';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import type { Address } from '@/lib/engine/customers/address';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import { downloadOrderDocument, downloadPackingList } from '@/lib/engine/orders/documents/downloads';
import type { OrderField } from '@/lib/engine/orders/edit-order';
import { updateOrder } from '@/lib/engine/orders/edit-order';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import type { Operation } from '@/lib/platform/operations/define';
import { AddressButton } from './address-button';
import { TaskDialog } from './dialog/task-dialog';
import { DownloadLink } from './download-link';
import { fullName } from './full-name';
import { mayChange } from './may-change';
import type { OrderProps } from './order-facts';
import { Quote } from './quote';
import { trackingField } from './status-dialogs';

function Detail({ label, action, children }: { label: string; action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4">
      <dt className="text-muted">{label}</dt>
      <dd className="wrap-anywhere col-span-2 row-start-2 mt-0.5 whitespace-pre-line leading-relaxed">{children}</dd>
      {action && <dd className="col-start-2 row-start-1 flex">{action}</dd>}
    </div>
  );
}

const addressText = (address: Address, language: string): string =>
  [...addressLines(address, language), address.phone].filter(Boolean).join('\n');

export async function CustomerCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, language } = await currentView();
  const { customerId, billingAddress, shippingAddress, placedBy, acceptedTerms } = order;
  const name = fullName(billingAddress);
  const billTo = addressText(billingAddress, language);
  const isSame = shippingAddress && addressText(shippingAddress, language) === billTo;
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
        <Detail label={t('admin.orders.billingAddress')}>{isSame ? t('admin.orders.sameAddress') : billTo}</Detail>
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

export async function DocumentsCard({ order }: OrderProps): Promise<ReactNode> {
  const { t, may, holds, money, date } = await currentView();
  const path = `/admin/orders/${order.id}`;
  // Every PDF carries the order's number.
  const mayPrint = (operation: Operation): boolean => holds('seeOrderNumber') && may(operation);
  const isToPack = order.shippingAddress && order.stage !== 'cancelled' && mayPrint(downloadPackingList);
  if (!isToPack && order.documents.length === 0) return null;
  return (
    <Card title={t('admin.orders.documents')}>
      <ul className="wrap-anywhere space-y-3">
        {order.documents.map(({ id, kind, number, total, createdAt }) => {
          const name = `${t(`documentKinds.${kind}`)} ${number}`;
          return (
            <li key={id}>
              {mayPrint(downloadOrderDocument) ? (
                <DownloadLink path={`${path}/documents/${id}`}>{name}</DownloadLink>
              ) : (
                name
              )}
              <p className="text-muted text-xs">
                {date(createdAt)} · {money(kind === 'invoice' ? total : -total, order.currency)}
              </p>
            </li>
          );
        })}
        {isToPack && (
          <li>
            <DownloadLink path={`${path}/packing-list`}>{t('documentKinds.packing-list')}</DownloadLink>
          </li>
        )}
      </ul>
    </Card>
  );
}

/** The number and the custom fields, each as far as its reader's privileges go. */
export async function ReferencesCard({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { id, number } = order;
  const pairs = order.customFields ?? [];
  const all: FieldDescription<OrderField>[] = [
    { name: 'newNumber', label: 'admin.orders.numberField', hint: 'admin.orders.numberHint', value: number },
    {
      name: 'customFields',
      kind: 'pairs',
      label: 'admin.orders.customFields',
      hint: 'admin.orders.customFieldsHint',
      pairs,
    },
  ];
  const fields = may(updateOrder) ? all.filter(({ name }) => mayChange(view, name)) : [];
  if (fields.length + pairs.length === 0) return null;
  const edit = fields.length > 0 && (
    <TaskDialog
      look="link"
      operation={updateOrder}
      input={{ number: id }}
      fields={fields}
      label={t('admin.orders.edit')}
      title={t('admin.orders.editReferences')}
      submit={t('admin.form.save')}
      done="admin.form.saved"
      next={mayChange(view, 'newNumber') ? '/admin/orders/{number}' : undefined}
    />
  );
  return (
    <Card title={t('admin.orders.references')} action={edit}>
      <dl className="space-y-4">
        {[...(number ? [{ name: t('admin.orders.numberField'), value: number }] : []), ...pairs].map(
          ({ name, value }) => (
            <Detail key={`${name} ${value}`} label={name}>
              {value}
            </Detail>
          ),
        )}
      </dl>
    </Card>
  );
}
