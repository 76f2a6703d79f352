import type { ReactNode } from 'react';
import { describeFields, rulesOf, staffFieldsOf } from '@/components/admin/custom-fields/described';
import type { FieldDescription } from '@/components/admin/form/description';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import type { Address } from '@/lib/engine/customers/address';
import { canHold } from '@/lib/engine/fields/values';
import { changeShippingAddress } from '@/lib/engine/orders/edit-order';
import { countryName } from '@/lib/platform/i18n/countries';
import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';
import { postalFormat } from '@/lib/platform/i18n/postal';
import { listRegions } from '@/lib/platform/i18n/regions';
import { correctAddress } from './address-action';
import { DialogButton } from './dialog/dialog-button';
import { DialogForm } from './dialog/dialog-form';
import type { OrderProps } from './order-facts';

type AddressField = FieldDescription<`shippingAddress.${keyof Address}`>;

/** The country's own word for a region or a postcode, if it has one. */
function localLabel(t: Translator, part: 'regions' | 'postcodes', country: string): MessageKey {
  const own = `addressLabels.${part}.${country}` as MessageKey;
  return t.has(own) ? own : `addressLabels.${part}.other`;
}

function regionFields({ country, region }: Address, { t, language }: View): AddressField[] {
  if (!region && postalFormat(country).region === 'unused') return [];
  const field = {
    name: 'shippingAddress.region',
    label: localLabel(t, 'regions', country),
    value: region,
    blank: 'omit',
    half: true,
  } as const;
  const known = listRegions(country, language)
    .filter(({ isGroup, code }) => !isGroup || code === region)
    .map(({ code, name }) => ({ value: code, label: name }));
  const isListed = region ? known.some(({ value }) => value === region) : known.length > 0;
  return [isListed ? { ...field, kind: 'select', choices: [{ value: '', label: '' }, ...known] } : field];
}

function addressFields(address: Address, view: View): AddressField[] {
  const { country, postcode } = address;
  const typed = (part: Exclude<keyof Address, 'region' | 'postcode' | 'country'>): AddressField => ({
    name: `shippingAddress.${part}`,
    label: `admin.orders.address.${part}`,
    value: address[part],
    rule: rulesOf(view, 'address')[part],
    blank: ['company', 'street2', 'phone'].includes(part) ? 'omit' : undefined,
    half: !part.startsWith('street'),
  });
  return [
    ...(['firstName', 'lastName', 'company', 'phone', 'street', 'street2', 'city'] as const).map(typed),
    ...regionFields(address, view),
    { name: 'shippingAddress.postcode', label: localLabel(view.t, 'postcodes', country), value: postcode, half: true },
    {
      name: 'shippingAddress.country',
      kind: 'select',
      label: 'admin.fields.country',
      choices: [{ value: country, label: countryName(country, view.language) }],
      value: country,
      half: true,
    },
  ];
}

export async function AddressButton({ order }: OrderProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  if (!order.canEditAddress || !order.shippingAddress || !may(changeShippingAddress)) return null;
  const { customFields = {} } = order.shippingAddress;
  const defined = (await staffFieldsOf('address')).filter((field) => canHold(field, customFields));
  const fields = [
    ...addressFields(order.shippingAddress, view),
    ...describeFields(defined, customFields, 'shippingAddress.customFields'),
  ];
  return (
    <DialogButton
      look="link"
      label={t('admin.orders.edit')}
      title={t('admin.orders.address.title')}
      intro={t('admin.orders.address.intro')}
    >
      <DialogForm
        fields={fields}
        action={correctAddress.bind(null, order.id, fields)}
        submitLabel={t('admin.form.save')}
      />
    </DialogButton>
  );
}
