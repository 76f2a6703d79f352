// A CSV has no way to say that a cell is text, so an apostrophe before it says so.

const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const NUMERIC = /^\d[\d.,:/ -]*(e[+-]?\d+)?$|^[.,]\d+$/i;
/** Of numeric text, what a spreadsheet would save as it found it. */
const HARMLESS = /^(0|[1-9]\d{0,10}|\d{3,}(-\d{3,})+)$/;

/** Whether an apostrophe at its start would be taken for a guard. */
function looksGuarded(text: string): boolean {
  if (!text.startsWith("'")) return false;
  const rest = text.replace(/^'+/, '');
  return FORMULA.test(rest) || NUMERIC.test(rest);
}

/** All that a workbook needs. Its reader takes guards off too, since it may have been saved from a CSV. */
export const guardApostrophe = (text: string): string => (looksGuarded(text) ? `'${text}` : text);

export const guardText = (text: string): string => (FORMULA.test(text) ? `'${text}` : guardApostrophe(text));

/** Also keeps `00123` from becoming 123, a barcode from being rounded, and `1/2` from becoming a date. */
export const guardCode = (text: string): string =>
  NUMERIC.test(text) && !HARMLESS.test(text) ? `'${text}` : guardText(text);

/** Undoes either guard. The apostrophe of `'Tis` is none, and stays. */
export const withoutGuard = (text: string): string => (looksGuarded(text) ? text.slice(1) : text);
