import type { RowGroup, Table } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { CustomerDraft } from './drafts';
import { importCustomers } from './import-customers';
import { type CustomerSheet, emailIn, readCustomer } from './read-customer';

/** Imports a table of customers. Rows with the same email are one customer, with an address from each. */
export async function importCustomerRows(
  table: Table,
  sheet: CustomerSheet,
  run: ImportRun,
  progress: Progress,
): Promise<void> {
  // No email has a space, so a row without one stays by itself.
  const groups = await table.groupBy((row) => emailIn(sheet, row) || `row ${row.number}`);
  async function* drafts(reading: Progress): AsyncIterable<CustomerDraft[]> {
    for await (const batch of groups(reading)) yield batch.map((group) => readGroup(sheet, group));
  }
  await importCustomers(run, drafts, progress);
}

function readGroup(sheet: CustomerSheet, { key, rows: [first, ...others] }: RowGroup): CustomerDraft {
  const { findings } = sheet;
  const customer = readCustomer(sheet, first);
  for (const row of others) {
    const later = readCustomer(sheet, row);
    findings.warnOnce(row.number, 'rowsJoined', { email: key, first: first.number });
    const { firstName, lastName, phone } = later;
    customer.addresses.push(...later.addresses.map((address) => ({ ...address, firstName, lastName, phone })));
    if (later.acceptsNewsletter === false) customer.acceptsNewsletter = false;
    if (findings.isAtFault(row.number)) customer.row = row.number;
    Object.assign(
      customer,
      later,
      Object.fromEntries(Object.entries(customer).filter(([, value]) => value !== undefined)),
    );
  }
  return customer;
}
