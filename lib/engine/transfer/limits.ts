export const importLimits = {
  megabytes: 50,
  rows: 500_000,
  columns: 1000,
  rowMegabytes: 2,
  /** Of errors, and of warnings, in one report. */
  listedFindings: 200,
};
