// The libraries that stream a workbook take amounts as floats, and give a whole column one format.

import { XML_DECLARATION } from '@/lib/platform/text/xml';
import { type Cell, type Heading, LONGEST_CELL, type StreamedTable } from './cells';
import { guardApostrophe, guardText } from './text-guard';
import { MOST_STYLED_DECIMALS, partsAround, SPREADSHEET_NAMESPACE, sheetPath, styles } from './xlsx-parts';
import { type FileToZip, zipOf } from './zip';

const ROWS_OF_A_SHEET = 1_048_576;
const DAY_MS = 86_400_000;
/** The number by which a spreadsheet knows 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** Markup, what XML cannot hold or would change, and text that would be taken for the code of such a character. */
const TO_ESCAPE = /[&<>]|[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]|_(?=x[\dA-Fa-f]{4})/gu;
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** How a workbook spells a character by its number: `_x000D_`. */
export const characterCode = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

export function columnLetters(place: number): string {
  const last = String.fromCharCode(65 + (place % 26));
  return place < 26 ? last : columnLetters(Math.floor(place / 26) - 1) + last;
}

function textCell(at: string, text: string, style: number): string {
  if (text.length > LONGEST_CELL) throw new RangeError(`Cell ${at} is too long for a workbook`);
  const escaped = guardApostrophe(text).replace(
    TO_ESCAPE,
    (character) => entities[character] ?? characterCode(character),
  );
  return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

const numberCell = (at: string, value: number | string, style: number): string =>
  `<c r="${at}" s="${style}"><v>${value}</v></c>`;

function cellXml(at: string, cell: Cell): string {
  if (cell === null || cell === '') return '';
  if (typeof cell === 'number') return numberCell(at, cell, styles.general);
  // The style keeps it from becoming a formula when somebody edits it.
  if (typeof cell === 'string')
    return textCell(at, cell, guardText(cell) === cell ? styles.general : styles.quotedText);
  const { kind, value } = cell;
  if (kind === 'code') return textCell(at, value, styles.text);
  if (kind === 'time') {
    const [day, clock] = value.split(' ');
    const serial = Date.parse(`${day}T${clock ?? '00:00'}Z`) / DAY_MS + UNIX_EPOCH;
    return numberCell(at, serial, clock ? styles.time : styles.day);
  }
  const decimals = value.split('.')[1]?.length ?? 0;
  return numberCell(at, value, decimals > MOST_STYLED_DECIMALS ? styles.general : styles.whole + decimals);
}

function sheetStart(headings: Heading[]): string {
  const widths = headings.map(
    ({ name, width = 0 }, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${Math.max(width, name.length + 3)}" customWidth="1"/>`,
  );
  const cells = headings.map(({ name }, at) => textCell(`${columnLetters(at)}1`, name, styles.heading));
  const frozenHeadings = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return [
    `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`,
    `<sheetViews><sheetView workbookViewId="0">${frozenHeadings}</sheetView></sheetViews>`,
    `<cols>${widths.join('')}</cols><sheetData><row r="1">${cells.join('')}</row>`,
  ].join('');
}

/** The sheets come first, since only their end tells how many there are. */
async function* partsOf({ title, headings, pages }: StreamedTable, rowsOfASheet: number): AsyncIterable<FileToZip> {
  const letters = headings.map((_heading, at) => columnLetters(at));
  const source = pages[Symbol.asyncIterator]();
  const rowXml = (row: Cell[], number: number): string =>
    `<row r="${number}">${row.map((cell, at) => cellXml(`${letters[at]}${number}`, cell)).join('')}</row>`;
  let leftOver: Cell[][] = [];

  async function* sheet(): AsyncIterable<string> {
    yield sheetStart(headings);
    let written = 1;
    do {
      const { done, value: rows } = leftOver.length > 0 ? { done: false, value: leftOver } : await source.next();
      if (done) break;
      const fitting: Cell[][] = rows.slice(0, rowsOfASheet - written);
      leftOver = rows.slice(fitting.length);
      yield fitting.map((row, at) => rowXml(row, written + at + 1)).join('');
      written += fitting.length;
    } while (leftOver.length === 0);
    yield '</sheetData></worksheet>';
  }

  let sheets = 0;
  try {
    do {
      sheets += 1;
      yield { name: sheetPath(sheets), content: sheet() };
    } while (leftOver.length > 0);
  } finally {
    await source.return?.();
  }
  yield* partsAround(title, sheets);
}

/** Rows past the end of a sheet go on in the next, under the same headings. */
export const xlsxOf = (table: StreamedTable, rowsOfASheet = ROWS_OF_A_SHEET): AsyncIterable<Uint8Array> =>
  zipOf(partsOf(table, rowsOfASheet));
