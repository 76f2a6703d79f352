export const breakLimits = {
  /** The largest that a price can start from: no cart's line holds more. */
  quantity: 9999,
  /** Different quantities on one list. */
  columns: 20,
  /** Prices in one call. */
  changes: 5000,
};
