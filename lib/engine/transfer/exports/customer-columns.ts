import type { Address } from '@/lib/engine/customers/address';
import type { CustomValues } from '@/lib/engine/fields/values';
import { listSubscribers } from '@/lib/engine/marketing/consent/staff-subscribers';
import { builtInTag } from '@/lib/engine/segments/tags/built-in';
import { getCustomerTagValues } from '@/lib/engine/segments/tags/customer-values';
import { customCell, customHeading } from '@/lib/engine/transfer/files/custom-columns';
import { code, time } from '@/lib/platform/files/cells';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type Column, mayRead } from './export-file';

export interface ExportedCustomer {
  id: string;
  email: string;
  firstName: string;
  lastName: string;
  group: string | null;
  since: string | null;
  /** The default one. */
  address: Address | null;
  customFields: CustomValues;
  addressFields: CustomValues | null;
  consent: string | null;
  birthDate: string | null;
  gender: string | null;
}

interface CustomerColumn extends Column<ExportedCustomer> {
  isShown?(context: StoreContext): boolean;
}

const addressColumn = (name: string, part: keyof Address, width?: number): CustomerColumn => ({
  name,
  width,
  cell: ({ address }) => code(address?.[part]),
});

/** Blank where the address is the customer's own, so that correcting their name corrects it too. */
const recipientColumn = (name: string, part: 'firstName' | 'lastName'): CustomerColumn => ({
  name,
  cell: ({ address, firstName, lastName }) =>
    address && (address.firstName !== firstName || address.lastName !== lastName) ? address[part] : null,
});

const showsTag =
  (tag: 'birthDate' | 'gender') =>
  (context: StoreContext): boolean =>
    builtInTag(context.store, tag).isOn && mayRead(context, [getCustomerTagValues]);

/** Each heading is one that a plain spreadsheet of customers is read by. */
const columns: CustomerColumn[] = [
  { name: 'Email', width: 32, cell: ({ email }) => email },
  { name: 'First name', width: 16, cell: ({ firstName }) => firstName },
  { name: 'Last name', width: 16, cell: ({ lastName }) => lastName },
  { name: 'Customer group', cell: ({ group }) => code(group) },
  { name: 'Customer since', width: 20, cell: ({ since }) => time(since) },
  addressColumn('Company', 'company', 20),
  addressColumn('Street', 'street', 28),
  addressColumn('Street 2', 'street2'),
  addressColumn('City', 'city', 18),
  addressColumn('Region', 'region'),
  addressColumn('Postcode', 'postcode'),
  addressColumn('Country', 'country'),
  addressColumn('Phone', 'phone', 18),
  recipientColumn('Recipient first name', 'firstName'),
  recipientColumn('Recipient last name', 'lastName'),
  { name: 'Newsletter', isShown: (context) => mayRead(context, [listSubscribers]), cell: ({ consent }) => consent },
  { name: 'Date of birth', isShown: showsTag('birthDate'), cell: ({ birthDate }) => time(birthDate) },
  { name: 'Gender', isShown: showsTag('gender'), cell: ({ gender }) => gender },
];

export const customerColumns = (context: StoreContext): CustomerColumn[] => [
  ...columns.filter(({ isShown }) => isShown?.(context) ?? true),
  ...context.store.customFields.customer.map(
    (field): CustomerColumn => ({
      name: customHeading('Field', field),
      cell: ({ customFields }) => customCell(field, customFields[field.code]),
    }),
  ),
  ...context.store.customFields.address.map(
    (field): CustomerColumn => ({
      name: customHeading('Address field', field),
      cell: ({ addressFields }) => customCell(field, addressFields?.[field.code]),
    }),
  ),
];
