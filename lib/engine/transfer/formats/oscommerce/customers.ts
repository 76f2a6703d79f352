import type { AddressDraft, CustomerDraft } from '@/lib/engine/transfer/customers/drafts';
import { importCustomers } from '@/lib/engine/transfer/customers/import-customers';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import { instantOf, timeOf } from './cells';
import type { Move } from './move';
import type { Row } from './shop';

const genders = new Map<string, CustomerDraft['gender']>([
  ['f', 'female'],
  ['m', 'male'],
]);

/** KonaKart keeps its staff (type 1) and its guests (type 2) among its customers. */
export function hasAccount({ customers_type, customers_enabled }: Row<'customers'>): boolean {
  return customers_type !== '1' && customers_type !== '2' && customers_enabled !== '0';
}

export function bringCustomers(move: Move, run: ImportRun, progress: Progress): Promise<void> {
  return importCustomers(
    run,
    (part) => move.shop.batches('customers', part, (row) => draftOf(row, move, run)),
    progress,
  );
}

function draftOf(customer: Row<'customers'>, move: Move, run: ImportRun): CustomerDraft | undefined {
  const { shop } = move;
  const { row, customers_id: id } = customer;
  if (!hasAccount(customer)) {
    run.tally.count('customers', 'skipped');
    return void run.findings.warnOnce(row, 'notACustomer');
  }
  const isDefault = (address: Row<'address_book'>): number =>
    Number(address.address_book_id === customer.customers_default_address_id);
  const addresses = shop.where('address_book', 'customers_id', id).sort((a, b) => isDefault(b) - isDefault(a));
  const [info] = shop.where('customers_info', 'customers_info_id', id);
  return {
    row,
    email: customer.customers_email_address,
    firstName: customer.customers_firstname,
    lastName: customer.customers_lastname,
    phone: customer.customers_telephone,
    birthDate: timeOf(customer.customers_dob)?.slice(0, 10),
    gender: genders.get(customer.customers_gender.toLowerCase()),
    language: /^[a-z]{2}(?=_|$)/.exec(customer.customers_locale)?.[0],
    addresses: addresses.map((address) => addressOf(address, move)),
    createdAt: instantOf(info?.customers_info_date_account_created ?? '', run.context.store.timeZone),
    acceptsNewsletter: customer.customers_newsletter === '1',
    passwordHash: customer.customers_password,
  };
}

function addressOf(address: Row<'address_book'>, { places }: Move): AddressDraft {
  const country = places.country(address.entry_country_id);
  const zone = country ? places.zone(address.entry_zone_id, country) : undefined;
  return {
    firstName: address.entry_firstname,
    lastName: address.entry_lastname,
    company: address.entry_company,
    street: address.entry_street_address,
    street2: [address.entry_street_address_1, address.entry_suburb].filter(Boolean).join(', '),
    city: address.entry_city,
    region: zone?.code ?? zone?.name ?? address.entry_state,
    postcode: address.entry_postcode,
    country,
    phone: address.entry_telephone || undefined,
  };
}
