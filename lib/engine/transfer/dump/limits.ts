import { importLimits } from '@/lib/engine/transfer/limits';

export const dumpLimits = {
  rowsInTable: importLimits.rows,
  /** Of all the tables that are read. One order is some ten rows. */
  rows: 2_000_000,
  tables: 5000,
  /** Of a row, or of a statement that is not an INSERT. */
  characters: importLimits.rowMegabytes * 1024 * 1024,
  /** How many rows all UPDATEs and DELETEs together may look at. A long row counts once for each kilobyte. */
  rowsVisited: 3_000_000,
  /** Operators and brackets in one statement. */
  operators: 300,
};
