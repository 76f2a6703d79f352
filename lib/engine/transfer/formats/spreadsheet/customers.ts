import { customerNames } from '@/lib/engine/transfer/customers/fields';
import { importCustomerRows } from '@/lib/engine/transfer/customers/import-rows';
import type { CustomerSheet } from '@/lib/engine/transfer/customers/read-customer';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Table } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { columnsOf, placesOf } from './columns';
import { assign, headingOf, isCalled, keysOf, rank } from './headings';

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
  return new Sheet(table, { places: placesOf(columnsOf(table, run, { ranked })) }, run);
}
