import { type CustomerField, customerNames } from '@/lib/engine/transfer/customers/fields';
import { importCustomerRows } from '@/lib/engine/transfer/customers/import-rows';
import type { CustomerSheet } from '@/lib/engine/transfer/customers/read-customer';
import { type CustomColumn, findCustomColumns } from '@/lib/engine/transfer/files/custom-columns';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Table } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { columnsOf, placesOf } from './columns';
import { assign, headingOf, isCalled, keysOf, type RankedNames, rank } from './headings';

const ranked = rank(customerNames);
/** A list of orders or of goods may have an email too. */
const foreign = keysOf(`order, order number, order no, order id, order date, bestellnummer, bestelldatum, pedido,
  número de pedido, commande, numéro de commande, lineitem name, sku, price, preis, precio, prix, rating`);

export const spreadsheetCustomers: TableFormat = {
  code: 'spreadsheet-customers',
  isHeader(cells) {
    const headings = cells.filter(Boolean).map(headingOf);
    const guesses = assign(headings, ranked);
    const isForeign = headings.some((heading) => foreign.some((name) => isCalled(heading, name)));
    return guesses.has('email') && !isForeign && (guesses.size > 1 || headings.length === 1);
  },
  async read(table, run, progress) {
    const sheet = openCustomerSheet(table, run);
    if (!sheet.has('email')) run.findings.refuse(table.header.number, 'noEmailColumn');
    if (!run.findings.isRefused) await importCustomerRows(table, sheet, run, progress);
  },
};

export function openCustomerSheet(table: Table, run: ImportRun): CustomerSheet {
  const { customer, address } = run.context.store.customFields;
  const named = {
    customer: findCustomColumns(table.header.cells, 'Field', customer),
    address: findCustomColumns(table.header.cells, 'Address field', address),
  };
  // A custom field's column is known by its heading. A person may leave it out, or take it for something else.
  const choosable: RankedNames<CustomerField | 'customField'> = new Map(ranked);
  if (named.customer.length + named.address.length > 0) choosable.set('customField', []);
  const isTaken = ({ place }: CustomColumn): boolean =>
    (run.options.columns?.[place] ?? 'customField') === 'customField';
  const custom = { customer: named.customer.filter(isTaken), address: named.address.filter(isTaken) };

  const places = new Map<CustomerField | CustomColumn['key'], number[]>();
  for (const [field, at] of placesOf(
    columnsOf<CustomerField | 'customField'>(table, run, { ranked: choosable, repeats: 'customField' }),
  ))
    if (field !== 'customField') places.set(field, at);
  for (const { key, place } of [...custom.customer, ...custom.address]) places.set(key, [place]);
  return Object.assign(new Sheet(table, { places }, run), { custom });
}
