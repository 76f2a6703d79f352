export const importLimits = {
  megabytes: 200,
  /** Of all the files in a zip or a workbook together. */
  unpackedMegabytes: 2000,
  filesInZip: 100_000,
  xmlDepth: 32,
  rows: 500_000,
  columns: 1000,
  rowMegabytes: 2,
  /** Of errors, and of warnings, in one report. */
  listedFindings: 200,
};

export const zipLimits = {
  files: importLimits.filesInZip,
  unpackedBytes: importLimits.unpackedMegabytes * 1024 * 1024,
};
