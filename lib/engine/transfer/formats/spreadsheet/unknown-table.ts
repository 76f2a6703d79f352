import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import { openProductSheet } from './product-columns';
import { spreadsheetProducts } from './products';

/** A table that no format knows, or whose columns a person has chosen. Without a choice, its columns are shown for one. */
export const unknownTable: TableFormat = {
  code: 'spreadsheet',
  isHeader: () => false,
  async read(table, run, progress) {
    const { options, findings } = run;
    const format = spreadsheetProducts;
    findings.format = format.code;
    if (options.columns || format.isHeader(table.header.cells)) return format.read(table, run, progress);
    openProductSheet(table, run);
    findings.refuse(table.header.number, 'chooseColumns');
  },
};
