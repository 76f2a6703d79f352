/** What is no whole number is passed on, for the operation to refuse in its own words. */
export const numberOrText = (typed: string): number | string =>
  /^[+-]?\d{1,16}$/.test(typed.trim()) ? Number(typed) : typed;
