import { currencyCodes } from '@/lib/platform/money/currencies';

export type DecimalMark = '.' | ',';

/** Digits stay text, so that no amount passes through floating point. */
export interface Decimal {
  whole: string;
  fraction: string;
}

export interface WrittenNumber {
  negative: boolean;
  /** A currency sign or code beside the digits, or any other short word that stood there. */
  unit: string;
  /** What it means under each decimal mark that it can have. `1,800` has both readings; `18,00` has one. */
  readings: Partial<Record<DecimalMark, Decimal>>;
}

const LONGEST_NUMBER = 60;
const SIGNED =
  /^([-−+]?)\s*([\p{L}\p{Sc}]+\.?(?=\s)|\p{L}+\.(?=\d)|[\p{L}\p{Sc}]*)\s*([-−]?)([\d.,][\d.,'’\s]*)([\p{L}\p{Sc}]*)\.?$/u;
// Thousands in threes, or the Indian way in twos and a last three.
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’\s])\d{3}(?:\1\d{3})*|(?:,\d{2})+,\d{3})$/;

/** Takes apart `1.299,00 €`, `$1,299.00`, `1 299` and the like. */
export function parseNumber(text: string): WrittenNumber | undefined {
  const match = text.length > LONGEST_NUMBER ? null : SIGNED.exec(plainNumeral(text));
  if (!match) return undefined;
  const [, sign = '', before = '', innerSign = '', body = '', after = ''] = match;
  const readings = { '.': readingOf(body.trim(), '.'), ',': readingOf(body.trim(), ',') };
  if ((before && after) || (sign && innerSign) || !(readings['.'] ?? readings[','])) return undefined;
  // The dot of `Rs.50` ends an abbreviation, and is no decimal mark.
  const unit = (before + after).replace(/^(\p{L}{1,2})\.$/u, '$1');
  return { negative: /[-−]/.test(sign + innerSign) && /[1-9]/.test(body), unit, readings };
}

/**
 * Without a spreadsheet's guard. Japanese and Chinese keyboards type digits and their marks at full width, and `12,-`
 * is 12,00.
 */
const plainNumeral = (text: string): string =>
  text
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?<=\d[.,])[-–—]{1,2}/, '00');

function readingOf(body: string, mark: DecimalMark): Decimal | undefined {
  const [whole = '', fraction = '', ...rest] = body.split(mark);
  const isValid = rest.length === 0 && /^\d*$/.test(fraction) && (/^\d*$/.test(whole) || GROUPED.test(whole));
  return isValid && whole + fraction !== '' ? { whole: whole.replace(/\D/g, ''), fraction } : undefined;
}

/** The decimal mark that this cell is sure to use, unless that is one of those known already. */
export function markIn(cell: string, known: DecimalMark[]): DecimalMark | undefined {
  if (cell.length > LONGEST_NUMBER || known.length > 1 || !/\d[.,]|[.,]\d|[．，]/.test(cell)) return undefined;
  const readings = parseNumber(cell.replace(/\s*%$/, ''))?.readings;
  if (!readings || (readings['.'] && readings[','])) return undefined;
  const mark = readings['.'] ? '.' : ',';
  return known.includes(mark) ? undefined : mark;
}

/** Undefined when it has two meanings and `mark` does not choose between them. */
export function decimalOf({ readings }: WrittenNumber, mark: DecimalMark | undefined): Decimal | undefined {
  const { '.': withPoint, ',': withComma } = readings;
  if (!withPoint || !withComma || withPoint.whole === withComma.whole) return withPoint ?? withComma;
  return mark && readings[mark];
}

const localNames: Record<string, string[]> = {
  EUR: ['euro', 'euros'],
  CHF: ['fr'],
  INR: ['rs'],
  JPY: ['円'],
  CNY: ['元'],
};

/** The signs and codes by which a file may name a currency, in lower case. */
export function namesOfCurrency(currency: string): string[] {
  const signs = (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay })
      .formatToParts(0)
      .flatMap(({ type, value }) => (type === 'currency' ? [value, currency.slice(0, 2) + value] : [])),
  );
  return [currency, ...signs, ...(localNames[currency] ?? [])].map((name) => name.toLowerCase());
}

export function namesSomeCurrency(unit: string): boolean {
  return /^[A-Z]{0,3}\p{Sc}$/u.test(unit) || currencyCodes.includes(unit);
}

/** The point of `9.975` could be a thousands mark. */
export const withoutDoubt = (decimal: string): string => decimal.replace(/\.\d{3}$/, '$&0');
