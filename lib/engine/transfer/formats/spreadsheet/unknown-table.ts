import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import { openCustomerSheet, spreadsheetCustomers } from './customers';
import { openProductSheet } from './product-columns';
import { spreadsheetProducts } from './products';

const plainFormats = {
  products: { format: spreadsheetProducts, open: openProductSheet },
  customers: { format: spreadsheetCustomers, open: openCustomerSheet },
};

/** A table that no format knows, or whose columns a person has chosen. Without a choice, its columns are shown for one. */
export const unknownTable: TableFormat = {
  code: 'spreadsheet',
  isHeader: () => false,
  async read(table, run, progress) {
    const { options, findings } = run;
    const hasEmails = options.columns
      ? options.columns.includes('email')
      : table.profiles.some(({ values }) => values.length > 0 && values.every((value) => /^\S+@\S+$/.test(value)));
    const { format, open } = plainFormats[options.holds ?? (hasEmails ? 'customers' : 'products')];
    findings.format = format.code;
    if (options.columns || format.isHeader(table.header.cells)) return format.read(table, run, progress);
    open(table, run);
    findings.refuse(table.header.number, 'chooseColumns');
  },
};
