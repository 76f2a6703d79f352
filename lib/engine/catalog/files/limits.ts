export const fileLimits = {
  megabytes: 2048,
  perProduct: 100,
  name: 200,
  days: 36_500,
  downloads: 1_000_000,
  /** Of the text that is kept for the search. */
  characters: 200_000,
  /** A larger PDF is sold like any other, and not read. */
  readablePdfMegabytes: 100,
  secondsToRead: 30,
  /** For a file that an import names by its address. */
  secondsToFetch: 900,
};
