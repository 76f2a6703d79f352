import type { ReactNode } from 'react';
import { ActionButton } from '@/components/admin/action-button';
import { Card } from '@/components/admin/card';
import { describeFields, staffFieldsOf } from '@/components/admin/custom-fields/described';
import { FieldLines } from '@/components/admin/custom-fields/field-lines';
import { TaskButton } from '@/components/admin/form/tasks';
import { WriteLink } from '@/components/admin/mailings/write-link';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { currentView } from '@/components/admin/view';
import type { SavedAddress } from '@/lib/engine/customers/address-book';
import { shopAsCustomer } from '@/lib/engine/customers/assisted-logins';
import {
  clearCustomerTwoStep,
  type ManagedCustomer,
  sendCustomerReset,
  updateAddressFields,
} from '@/lib/engine/customers/manage-customers';
import { fieldTexts } from '@/lib/engine/fields/views';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { startAssisting } from './assist-action';

export async function CustomerActions({
  customer: { id, email, twoStep },
}: {
  customer: ManagedCustomer;
}): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <>
      {may(shopAsCustomer) && (
        <ActionButton label={t('admin.customers.shopFor')} action={startAssisting.bind(null, id)} />
      )}
      <WriteLink audience="customer" target={email} />
      <TaskButton
        operation={sendCustomerReset}
        input={{ id }}
        label="admin.customers.sendReset"
        done="admin.customers.resetSent"
      />
      {twoStep && (
        <TaskButton
          operation={clearCustomerTwoStep}
          input={{ id }}
          label="admin.users.clearTwoStep"
          question={{ title: t('admin.users.clearTwoStepTitle'), body: t('admin.users.clearTwoStepBody') }}
          done="admin.form.saved"
        />
      )}
    </>
  );
}

export async function AddressesCard({
  customerId,
  addresses,
}: {
  customerId: string;
  addresses: SavedAddress[];
}): Promise<ReactNode> {
  const { t, language } = await currentView();
  if (addresses.length === 0) return null;
  const fields = await staffFieldsOf('address');
  return (
    <Card title={t('admin.customers.addresses')} description={t('admin.customers.addressesIntro')}>
      <ul className="grid gap-4 sm:grid-cols-3">
        {addresses.map((address) => (
          <li key={address.id} className="wrap-anywhere whitespace-pre-line leading-relaxed">
            {addressLines(address, language).join('\n')}
            <FieldLines texts={fieldTexts(fields, address.customFields, language)} />
            {fields.length > 0 && (
              <div className="mt-1 whitespace-normal">
                <TaskDialog
                  look="link"
                  operation={updateAddressFields}
                  input={{ id: customerId, addressId: address.id }}
                  fields={describeFields(fields, address.customFields)}
                  label={t('admin.custom-fields.editValues')}
                  submit={t('admin.form.save')}
                  done="admin.form.saved"
                />
              </div>
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
