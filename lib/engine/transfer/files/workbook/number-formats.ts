import { format, getFormatFromId, getFormatInfo } from 'numfmt';
import type { ZipEntry } from '@/lib/platform/files/zip';
import { readXml } from './xml';

/** A number as text, with the decimals that its cell shows if it is still a number and no date or code. */
export interface WrittenValue {
  text: string;
  decimals?: number;
}

/** `style` is the cell's place in the workbook's list of styles. */
export type NumberWriter = (value: number, style: number) => WrittenValue;

type Writer = (value: number) => WrittenValue;

/** A spreadsheet keeps no more. */
const SIGNIFICANT_DIGITS = 15;
/** Whatever lies past these is left over from binary arithmetic. */
const DECIMALS = 8;
const LONGEST_PATTERN = 255;
const DAY_SECONDS = 86_400;
const LAST_DAY = 2_957_000;

export async function readNumberFormats(styles: ZipEntry | undefined, startsIn1904: boolean): Promise<NumberWriter> {
  const patterns = new Map<number, string>();
  const ids: number[] = [];
  if (styles) {
    await readXml(styles, {
      open(name, { numFmtId, formatCode = '' }, parent) {
        if (name === 'numFmt' && parent === 'numFmts') patterns.set(Number(numFmtId), formatCode);
        if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId ?? 0));
      },
    });
  }
  const writers = new Map<number, Writer>();
  return (value, style) => {
    const id = ids[style] ?? 0;
    const writer = writers.get(id) ?? writerOf(patterns.get(id) ?? builtInPattern(id), startsIn1904);
    writers.set(id, writer);
    return writer(value);
  };
}

function builtInPattern(id: number): string {
  const isEastAsianDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isEastAsianDate ? 'yyyy-mm-dd' : getFormatFromId(id);
}

function writerOf(given: string, startsIn1904: boolean): Writer {
  const pattern = given && given.length <= LONGEST_PATTERN ? given : 'General';
  const { type, isDate, isPercent, maxDecimals } = getFormatInfo(pattern);
  const decimals = ['number', 'grouped', 'currency'].includes(type) ? maxDecimals : DECIMALS;
  // As `00000` for a postcode, or `000-000` for an article's number.
  const isCode = type === 'number' && maxDecimals === 0 && /0.*0/.test(pattern.replace(/"[^"]*"|\[[^\]]*\]|;.*/g, ''));
  return (value) => {
    if (Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return { text: value.toExponential().toUpperCase() };
    if (isDate && value >= 0 && value < LAST_DAY) return { text: isoDate(value, type, startsIn1904) };
    if (isPercent) return { text: `${plain(value * 100)}%`, decimals };
    if (isCode && Number.isInteger(value) && value >= 0)
      return { text: format(pattern, value, { throws: false }).trim() };
    return { text: plain(value), decimals };
  };
}

/** Without an exponent, a thousands mark or needless zeros. */
function plain(value: number): string {
  if (Number.isInteger(value)) return String(value);
  const wholeDigits = String(Math.trunc(Math.abs(value))).length;
  return value
    .toFixed(Math.max(1, Math.min(DECIMALS, SIGNIFICANT_DIGITS - wholeDigits)))
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0');
}

function isoDate(serial: number, type: string, startsIn1904: boolean): string {
  // Spreadsheets count a 29 February 1900, which never was.
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const seconds = Math.round(serial * DAY_SECONDS);
  const written = new Date(epoch + seconds * 1000).toISOString();
  const [day, time] = [written.slice(0, 10), written.slice(11, 19)];
  if (type === 'time' && serial < 1) return time;
  return type === 'date' && seconds % DAY_SECONDS === 0 ? day : `${day} ${time}`;
}
