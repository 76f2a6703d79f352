import type { Address } from '@/lib/engine/customers/address';
import type { FormState } from '@/lib/web/form-state';

type Values = FormState['values'];

const parts = [
  'country',
  'firstName',
  'lastName',
  'company',
  'street',
  'street2',
  'city',
  'postcode',
  'region',
  'phone',
] as const;

/** A region that was chosen before the country changed does not count. */
export function regionIn(values: Values, under: string, country: string): string {
  return values[`${under}.regionOf`] === country ? (values[`${under}.region`] ?? '') : '';
}

/** As it was typed, and not yet checked. */
export function typedAddress(values: Values, under: string): Address {
  const typed = Object.fromEntries(parts.map((part) => [part, values[`${under}.${part}`] ?? ''])) as Address;
  return { ...typed, region: regionIn(values, under, typed.country) };
}

/** The fields' values for an address that is known. */
export function addressValues(address: Partial<Address>, under: string): Values {
  return {
    ...Object.fromEntries(parts.map((part) => [`${under}.${part}`, address[part] ?? ''])),
    [`${under}.regionOf`]: address.country ?? '',
  };
}

export function isSameAddress(one: Address, other: Address | null | undefined): boolean {
  return parts.every((part) => (one[part] ?? '') === (other?.[part] ?? ''));
}
