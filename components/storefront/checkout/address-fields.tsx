import type { ReactNode } from 'react';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import type { Address } from '@/lib/engine/customers/address';
import type { FormState } from '@/lib/web/form-state';
import type { FormReader } from '@/lib/web/forms';

interface AddressPart {
  autoComplete: string;
  required?: boolean;
  className?: string;
}

const wide = 'col-span-2';
const wideOnPhones = 'max-sm:col-span-2';

/** In the order shown. */
const parts: Record<keyof Address, AddressPart> = {
  country: { autoComplete: 'country', required: true, className: wide },
  firstName: { autoComplete: 'given-name', required: true },
  lastName: { autoComplete: 'family-name', required: true },
  street: { autoComplete: 'address-line1', required: true, className: wide },
  street2: { autoComplete: 'address-line2', className: wideOnPhones },
  company: { autoComplete: 'organization', className: wideOnPhones },
  city: { autoComplete: 'address-level2', required: true },
  postcode: { autoComplete: 'postal-code' },
  region: { autoComplete: 'address-level1', className: wideOnPhones },
  phone: { autoComplete: 'tel', className: wideOnPhones },
};

const addressParts = Object.keys(parts) as (keyof Address)[];

/** As it was typed. The operation checks it. */
export function typedAddress(form: FormReader, under: string): Address {
  return Object.fromEntries(addressParts.map((part) => [part, form.text(`${under}.${part}`)])) as Address;
}

interface AddressFieldsProps {
  /** The operation's field that takes the address. */
  under?: string;
  state: FormState;
  known: Partial<Address>;
  labels: Record<keyof Address, string>;
  countries: Choice[];
}

export function AddressFields({
  under = 'shippingAddress',
  state,
  known,
  labels,
  countries,
}: AddressFieldsProps): ReactNode {
  return (
    <div className="grid grid-cols-2 gap-4">
      {addressParts.map((part) => {
        const name = `${under}.${part}`;
        const field = {
          ...parts[part],
          name,
          label: labels[part],
          autoComplete: `shipping ${parts[part].autoComplete}`,
          defaultValue: state.values[name] ?? known[part],
          error: state.errors[name],
        };
        if (part === 'country') return <SelectField key={part} {...field} choices={countries} />;
        return <TextField key={part} {...field} type={part === 'phone' ? 'tel' : 'text'} />;
      })}
    </div>
  );
}
