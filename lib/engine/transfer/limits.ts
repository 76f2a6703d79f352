export const MEGABYTE = 1024 * 1024;

export const importLimits = {
  megabytes: 200,
  /** Of all the files in a zip or a workbook together. */
  unpackedMegabytes: 2000,
  filesInZip: 100_000,
  xmlDepth: 32,
  rows: 500_000,
  /** A spreadsheet may save every one of its 1,048,576 rows. */
  rowsWithBlanks: 1_100_000,
  /** Those of one product, say, which are in memory together. */
  rowsOfOneThing: 20_000,
  columns: 1000,
  rowMegabytes: 2,
  /** Of errors, and of warnings, in one report. */
  listedFindings: 200,
  /** The same, in the file that a longer report comes with. */
  keptFindings: 20_000,
};

export const zipLimits = {
  files: importLimits.filesInZip,
  unpackedBytes: importLimits.unpackedMegabytes * MEGABYTE,
};
