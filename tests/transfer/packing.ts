import { buffer } from 'node:stream/consumers';
import { zipOf } from '@/lib/platform/files/zip';

/** A zip of `{ name: content }`. Stored files can be found and altered in its bytes. */
export const zipped = (files, isPacked = false) =>
  buffer(zipOf(Object.entries(files).map(([name, content]) => ({ name, content: [content], isPacked }))));

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * The parts of a workbook of `{ name: rows }`. A cell is a text, a number, `[number, format]`, or `{ xml }` for what
 * follows its address. A row is an array, or null for one that is left out.
 */
export function workbookParts(sheets, { hidden = [], date1904 = false, strings = [] } = {}) {
  const [shared, formats] = [[...strings], []];
  const cellOf = (cell) => {
    if (cell.xml) return cell.xml;
    if (typeof cell === 'string') return `t="s"><v>${shared.push(`<t>${escaped(cell)}</t>`) - 1}</v>`;
    return Array.isArray(cell) ? `s="${formats.push(cell[1])}"><v>${cell[0]}</v>` : `><v>${cell}</v>`;
  };
  const rowOf = (cells, at) => {
    const address = (place) => `${String.fromCharCode(65 + place)}${at + 1}`;
    const written = cells?.map((cell, place) => (cell === '' ? '' : `<c r="${address(place)}" ${cellOf(cell)}</c>`));
    return written ? `<row r="${at + 1}">${written.join('')}</row>` : '';
  };
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const list = (items, write) => items.map(write).join('');
  const parts = names.map((name, at) => [
    `xl/worksheets/sheet${at}.xml`,
    `<worksheet><sheetData>${list(sheets[name], rowOf)}</sheetData></worksheet>`,
  ]);
  const stateOf = (name) => (hidden.includes(name) ? 'hidden' : 'visible');
  return {
    ...Object.fromEntries(parts),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATIONS}"><workbookPr date1904="${date1904}"/><sheets>
      ${list(names, (name, at) => `<sheet name="${name}" state="${stateOf(name)}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${list(names, (_name, at) => link(`s${at}`, 'worksheet', `worksheets/sheet${at}.xml`))}
      ${link('a', 'sharedStrings', '/xl/sharedStrings.xml')}${link('b', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${list(shared, (text) => `<si>${text}</si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>
      ${list(formats, (code, at) => (code.length ? `<numFmt numFmtId="${164 + at}" formatCode="${escaped(code)}"/>` : ''))}
      </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>
      ${list(formats, (code, at) => `<xf numFmtId="${code.length ? 164 + at : code}"/>`)}</cellXfs></styleSheet>`,
  };
}

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));
