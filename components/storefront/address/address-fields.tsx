import type { ReactNode } from 'react';
import { Fragment } from 'react';
import { Control } from '@/components/storefront/fields/control';
import type { Choice, FieldProps } from '@/components/ui/fields';
import { SelectField, TextField } from '@/components/ui/fields';
import type { Address } from '@/lib/engine/customers/address';
import type { Messages } from '@/lib/platform/i18n/messages';
import type { FormState } from '@/lib/web/form-state';
import type { AddressFormat } from './address-format';
import { regionIn } from './typed-address';

export type AddressLabels = Messages['storefront']['address']['fields'];

interface AddressFieldsProps {
  /** The operation's field that takes the address. */
  under: 'address' | 'shippingAddress' | 'billingAddress';
  state: FormState;
  format: AddressFormat;
  labels: AddressLabels;
  countries: Choice[];
}

type PartProps = FieldProps & Record<'name' | 'autoComplete' | 'defaultValue', string>;

const wide = 'col-span-2';
const wideOnPhones = 'max-sm:col-span-2';

export function AddressFields({ under, state, format, labels, countries }: AddressFieldsProps): ReactNode {
  const { country, region, postcode, postcodeFirst } = format;

  function part(key: keyof Address, label: string, autoComplete: string): PartProps {
    const name = `${under}.${key}`;
    return {
      name,
      label,
      autoComplete: `${under === 'billingAddress' ? 'billing' : 'shipping'} ${autoComplete}`,
      defaultValue: key === 'region' ? regionIn(state.values, under, country) : (state.values[name] ?? ''),
      error: state.errors[name],
      ...format.rules[key],
    };
  }

  const regionPart = region && { ...part('region', region.label, 'address-level1'), required: region.required };
  const regionField = regionPart && (
    <Fragment key={country}>
      {region.choices.length > 0 ? (
        <SelectField {...regionPart} choices={[{ value: '', label: labels.choose }, ...region.choices]} />
      ) : (
        <TextField {...regionPart} />
      )}
    </Fragment>
  );
  const postcodeField = postcode && (
    <TextField key="postcode" {...part('postcode', postcode.label, 'postal-code')} required={postcode.required} />
  );
  const cityField = <TextField key="city" {...part('city', labels.city, 'address-level2')} required />;

  return (
    <div className="grid grid-cols-2 gap-4">
      <input type="hidden" name={`${under}.regionOf`} value={country} />
      <SelectField {...part('country', labels.country, 'country')} required choices={countries} className={wide} />
      <TextField {...part('firstName', labels.firstName, 'given-name')} required />
      <TextField {...part('lastName', labels.lastName, 'family-name')} required />
      <TextField {...part('street', labels.street, 'address-line1')} required className={wide} />
      <TextField {...part('street2', labels.street2, 'address-line2')} className={wideOnPhones} />
      <TextField {...part('company', labels.company, 'organization')} className={wideOnPhones} />
      <div className={`${wide} flex flex-wrap gap-4 *:grow *:basis-36`}>
        {postcodeFirst ? [postcodeField, cityField, regionField] : [cityField, regionField, postcodeField]}
      </div>
      <TextField {...part('phone', labels.phone, 'tel')} type="tel" className={wideOnPhones} />
      {format.custom.map((control) => (
        <Control
          key={control.name}
          {...control}
          name={`${under}.${control.name}`}
          state={state}
          className={control.type === 'multiline' || control.type === 'checkbox' ? wide : wideOnPhones}
        />
      ))}
    </div>
  );
}
