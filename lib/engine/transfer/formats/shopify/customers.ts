import { type CustomerField, customerNames } from '@/lib/engine/transfer/customers/fields';
import { importCustomerRows } from '@/lib/engine/transfer/customers/import-rows';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import { headerKey } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';

const ofAddress = (name: string): string[] => [name, `Default Address ${name}`];

/** Each column's old header, then its new one. */
const names: Record<CustomerField, string[]> = {
  email: ['Email'],
  firstName: ['First Name'],
  lastName: ['Last Name'],
  fullName: [],
  recipientFirstName: [],
  recipientLastName: [],
  phone: ['Default Address Phone'],
  otherPhone: ['Phone'],
  company: ofAddress('Company'),
  street: ofAddress('Address1'),
  houseNumber: [],
  addressExtra: ofAddress('Address2'),
  city: ofAddress('City'),
  region: ofAddress('Province'),
  regionCode: ofAddress('Province Code'),
  postcode: ofAddress('Zip'),
  country: ofAddress('Country'),
  countryCode: ofAddress('Country Code'),
  group: [],
  newsletter: ['Accepts Marketing', 'Accepts Email Marketing'],
  birthDate: [],
  gender: [],
  language: ['Locale', 'Language'],
  createdAt: ['Created At'],
};

const known = new Set(Object.values(names).flat().map(headerKey));
const onlyInSpreadsheets = new Set(
  Object.values(customerNames)
    .flatMap((list) => list.split(',').map(headerKey))
    .filter((key) => !known.has(key)),
);
const DISTINCTIVE = /^(accepts(email|sms)?marketing|taxexempt|totalspent)$/;

export const shopifyCustomers: TableFormat = {
  code: 'shopify-customers',
  isHeader(cells) {
    const keys = cells.map(headerKey);
    if (!keys.includes('email')) return false;
    if (keys.some((key) => key.startsWith('defaultaddress'))) return true;
    // A list of Shopify's orders has an Email and Accepts Marketing too, beside a Name.
    return keys.some((key) => DISTINCTIVE.test(key)) && !keys.some((key) => onlyInSpreadsheets.has(key));
  },
  read: (table, run, progress) =>
    importCustomerRows(table, new Sheet(table, { names, amounts: [] }, run), run, progress),
};
