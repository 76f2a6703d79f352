import { isUtf8 } from 'node:buffer';
import { type Fraction, fraction, fromDecimal, times } from '@/lib/platform/money/fractions';

/** A number is kept as it was written, so that no floating point touches it. */
export type Value = string | null;

const DECIMAL = /^\s*([+-]?)(\d{0,30})(?:\.(\d{0,30}))?(?:e([+-]?\d{1,2}))?\s*$/i;

export function toFraction(value: Value): Fraction | undefined {
  const [, sign, whole, places = '', exponent = '0'] = DECIMAL.exec(value ?? '') ?? [];
  if (!whole && !places) return undefined;
  const power = 10n ** BigInt(Math.abs(Number(exponent)));
  const scale = exponent.startsWith('-') ? fraction(1n, power) : fraction(power, 1n);
  return times(fromDecimal(`${sign}${whole || '0'}.${places}`), scale);
}

/** Rounds half away from zero, as MySQL does, and drops the zeros at the end. */
export function toDecimalText({ over, under }: Fraction, places: number): string {
  const [top, bottom] = [over < 0n ? -over : over, under < 0n ? -under : under];
  const units = (2n * top * 10n ** BigInt(places) + bottom) / (2n * bottom);
  const digits = String(units).padStart(places + 1, '0');
  const point = digits.length - places;
  const rest = digits.slice(point).replace(/0+$/, '');
  return `${units > 0n && over < 0n !== under < 0n ? '-' : ''}${digits.slice(0, point)}${rest && `.${rest}`}`;
}

/** Alike for values that MySQL finds equal: `'7'` and `7.0`, or texts that differ in case or trailing spaces. */
export function comparable(value: string): string | number {
  return value.length <= 16 && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value.trimEnd().toLowerCase();
}

// Without `stream`, some versions of Node.js read this code page as Latin-1.
const fromWestern = (bytes: Uint8Array): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });

const textOf = (bytes: Buffer): string => (isUtf8(bytes) ? bytes.toString() : fromWestern(bytes));

export const fromHex = (hex: string): string => textOf(Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex'));

const upperHalf = fromWestern(Uint8Array.from({ length: 128 }, (_, at) => 128 + at));
const westernBytes = new Map([...upperHalf].map((character, at) => [character, String.fromCharCode(128 + at)]));
const FOLLOWER = `[\\x80-\\xbf${upperHalf.slice(0, 32)}]`;
/** A Latin letter or a sign, or two letters of another script: one alone, as in `Fuß…`, may well be meant. */
const GARBLED = new RegExp(`[Â-Åâ]${FOLLOWER}|ð${FOLLOWER}{3}|(?:[Æ-ï]${FOLLOWER}{1,2}){2}`);

/** Undoes what a dump does to UTF-8 that was kept in a Latin-1 column: `GrÃ¶ÃŸe` is `Größe`. */
export function withoutDoubleEncoding(text: string): string {
  if (!GARBLED.test(text)) return text;
  const latin = text.replace(/[^\0-\xff]/g, (character) => westernBytes.get(character) ?? character);
  const bytes = Buffer.from(latin, 'latin1');
  return /[^\0-\xff]/.test(latin) || !isUtf8(bytes) ? text : withoutDoubleEncoding(bytes.toString());
}
