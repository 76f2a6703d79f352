// How texts and lists stand in a cell, in both directions, so that each comes back as it was.

import { FAILED_FORMULA } from '@/lib/engine/transfer/files/sheet';
import { LONGEST_CELL } from '@/lib/platform/files/cells';
import { characterCode } from '@/lib/platform/files/xlsx';

/** What readers trim or change, and what would be taken for the code of such a character. */
const FRAGILE = /^\s|\s$|[^\P{Cc}\t\n]|_(?=x[\dA-F]{4})/gu;

export function writeText(text: string): string {
  // A product may be called `#N/A`.
  return FAILED_FORMULA.test(text) ? text.replace('#', characterCode) : text.replace(FRAGILE, characterCode);
}

export const readText = (cell: string): string =>
  cell.replace(/_x([\dA-F]{4})_/g, (written, hex: string) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return character !== '\0' && /[\s\p{Cc}_#]/u.test(character) ? character : written;
  });

/** A category, a tag or an attribute. The slug tells namesakes apart, and keeps an address that the name would not give. */
export interface Label {
  name: string;
  slug?: string;
}

/** A backslash before one of a list's marks makes it an ordinary character. */
const escaped = (text: string, marks: RegExp): string => writeText(text).replace(marks, '\\$&');

export const writeItem = (text: string): string => escaped(text, /[\\|]/g);
export const readItem = (item: string): string => readText(item.replace(/\\([\\|>[:])/g, '$1'));

function writeLabel({ name, slug }: Label, marks: RegExp): string {
  return escaped(name, marks) + (slug ? ` [${slug}]` : '');
}

export function readLabel(item: string): Label {
  const [name = '', bracketed = '', ...others] = divide(item, '[');
  const slug = others.length === 0 && name ? /^([\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]{1,255})\]$/u.exec(bracketed)?.[1] : '';
  return slug ? { name: readItem(name), slug } : { name: readItem(item) };
}

export const writeTag = (label: Label): string => writeLabel(label, /[\\|[]/g);

/** `Furniture > Tables`, outermost first. */
export const writePath = (path: Label[]): string => path.map((label) => writeLabel(label, /[\\|[>]/g)).join(' > ');
export const readPath = (item: string): Label[] => divide(item, '>').map(readLabel);

/** `Material: Oak`. */
export const writePair = (label: Label, value: string): string =>
  `${writeLabel(label, /[\\|[:]/g)}: ${writeItem(value)}`;

export function readPair(item: string): { label: Label; value: string } | undefined {
  const [name = '', ...rest] = divide(item, ':', 2);
  return rest[0] === undefined ? undefined : { label: readLabel(name), value: readItem(rest[0]) };
}

/** Blank items keep their places, unless all are blank. */
export const writeList = (items: string[]): string => (items.some(Boolean) ? items.join(' | ').trim() : '');
export const readList = (cell: string): string[] => (cell ? divide(cell, '|') : []);

/** The pieces keep their backslashes. */
function divide(text: string, mark: string, most = Number.POSITIVE_INFINITY): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < text.length && pieces.length + 1 < most; at += 1) {
    if (text[at] === '\\') at += 1;
    else if (text[at] === mark) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim());
}

const GOES_ON = '…';
/** With room for the marks at both ends, and for a CSV's guard. */
const LONGEST_PART = LONGEST_CELL - 3;

/** Cuts what is too long for a spreadsheet's cell. */
export function intoParts(cell: string): string[] {
  const parts: string[] = [];
  let rest = cell;
  while (rest.length > LONGEST_PART + 1) {
    const end = rest.slice(0, LONGEST_PART).isWellFormed() ? LONGEST_PART : LONGEST_PART - 1;
    parts.push(rest.slice(0, end) + GOES_ON);
    rest = GOES_ON + rest.slice(end);
  }
  return [...parts, rest];
}

/** Undefined when the two no longer fit together, because one has been rewritten. */
export function withNextPart(cell: string, next: string): string | undefined {
  return cell.endsWith(GOES_ON) && next.startsWith(GOES_ON) ? cell.slice(0, -1) + next.slice(1) : undefined;
}

export const writePart = (number: number, count: number): string => `${number} of ${count}`;

export function readPart(cell: string): { number: number; count: number } | undefined {
  const [, number, count] = /^([1-9]\d{0,2}) of ([1-9]\d{0,2})$/i.exec(cell) ?? [];
  return number && count ? { number: Number(number), count: Number(count) } : undefined;
}
