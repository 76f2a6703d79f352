// Between a decimal as it is stored (`1299.5`) and as a person types or reads it (`1.299,5`).

interface Marks {
  decimal: string;
  group: string;
}

const marks = new Map<string, Marks>();

function marksOf(language: string): Marks {
  const known = marks.get(language);
  if (known) return known;
  const parts = new Intl.NumberFormat(language, { numberingSystem: 'latn' }).formatToParts(1234567.5);
  const mark = (type: string): string => plainSpaces(parts.find((part) => part.type === type)?.value ?? ' ');
  const found = { decimal: mark('decimal'), group: mark('group') };
  marks.set(language, found);
  return found;
}

const plainSpaces = (text: string): string => text.replace(/\s/g, ' ').replaceAll('’', "'");

/** As a form field holds it: with the language's decimal mark, and no thousands. */
export function toTyped(decimal: string, language: string): string {
  return decimal.replace('.', marksOf(language).decimal);
}

/** `1.299` and `1,299`: one is a thousand times the other, and which is which depends on the language. */
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Whether the language's reading of a number is likely not the one that was meant. That is a thousands mark where
 * three decimals are possible, and three decimals where they are not.
 */
export function couldBeMisread(typed: string, language: string, places = Number.POSITIVE_INFINITY): boolean {
  return TWO_READINGS.test(typed.trim()) && typed.includes(marksOf(language).decimal) === places < 3;
}

/**
 * The decimal that was typed, or null unless it has exactly one reading. `places` is how many decimals the field takes.
 * A point that cannot be a thousands mark is a decimal mark in every language, since some keypads have no other.
 */
export function fromTyped(typed: string, language: string, places?: number): string | null {
  if (couldBeMisread(typed, language, places)) return null;
  const { decimal, group } = marksOf(language);
  const text = plainSpaces(typed.trim());
  const grouped = `[1-9]\\d{0,2}(?:[${group}]\\d{3})+`;
  const match =
    new RegExp(`^([+-]?)(${grouped}|\\d*)(?:[${decimal}](\\d*))?$`).exec(text) ?? /^([+-]?)(\d*)\.(\d+)$/.exec(text);
  if (!match || !/\d/.test(text)) return null;
  const [, sign = '', whole = '', fraction] = match;
  return `${sign}${whole.replaceAll(group, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}

export function formatDecimal(decimal: string | number, language: string): string {
  return new Intl.NumberFormat(language, { maximumFractionDigits: 8 }).format(decimal as Intl.StringNumericLiteral);
}

/** `9.975` as `9.975%` or `9,975 %`. */
export function formatPercent(decimal: string | number, language: string): string {
  const format = new Intl.NumberFormat(language, { style: 'unit', unit: 'percent', maximumFractionDigits: 4 });
  return format.format(decimal as Intl.StringNumericLiteral);
}
