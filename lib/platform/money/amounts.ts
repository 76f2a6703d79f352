import { fromTyped, toTyped } from '@/lib/platform/i18n/numbers';
import { currencyDigits } from './currencies';

/** The largest price, in minor units. */
export const MAX_AMOUNT = 99_999_999_999;

const formats = new Map<string, Intl.NumberFormat>();

/** 1250 cents as `12.50`, for a program. */
export function toDecimal(amount: number, currency: string): string {
  const digits = currencyDigits(currency);
  const text = String(Math.abs(amount)).padStart(digits + 1, '0');
  const sign = amount < 0 ? '-' : '';
  return digits === 0 ? sign + text : `${sign}${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

/** Reads `12.50` or `1,299.00` as minor units. Anything else, or a fraction of a minor unit, gives null. */
export function parseAmount(text: string, currency: string): number | null {
  const match = /^(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/.exec(text.trim());
  if (!match || !/\d/.test(text)) return null;
  const digits = currencyDigits(currency);
  const [, whole = '', fraction = ''] = match;
  // With three decimals, "1,800" may as well be 1.8.
  if (digits === 3 && whole.includes(',') && !text.includes('.')) return null;
  if (/[1-9]/.test(fraction.slice(digits))) return null;
  const amount = Number(whole.replaceAll(',', '') + fraction.slice(0, digits).padEnd(digits, '0'));
  return Number.isSafeInteger(amount) ? amount : null;
}

/** 1250 cents as a form field holds them: `12.50`, or `12,50` in German. */
export function toTypedAmount(amount: number, currency: string, language: string): string {
  return toTyped(toDecimal(amount, currency), language);
}

export function parseTypedAmount(typed: string, currency: string, language: string): number | null {
  const decimal = fromTyped(typed, language, currencyDigits(currency));
  return decimal === null ? null : parseAmount(decimal, currency);
}

export function formatMoney(amount: number, currency: string, language: string): string {
  const key = `${language} ${currency}`;
  const digits = currencyDigits(currency);
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(language, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  formats.set(key, format);
  // Given a string, Intl formats the exact decimal.
  return format.format(toDecimal(amount, currency) as Intl.StringNumericLiteral);
}

export const sumOf = (amounts: number[]): number => amounts.reduce((all, amount) => all + amount, 0);
