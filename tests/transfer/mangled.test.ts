import { gzipSync } from 'node:zlib';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowSplitter } from '@/lib/engine/transfer/files/csv-rows';
import { readDrafts } from './drafts';
import { sample } from './importing';
import { workbookParts, zipped } from './packing';
import { readCells } from './tables';

const clean = sample('shopify-products.csv');
const parts = workbookParts({
  Sheet: [
    ['Handle', 'Title', 'Price', 'SKU', 'Since'],
    ['mug', 'Mug', [5.5, '#,##0.00'], [7, '000'], [47604, 'd/m/yy']],
  ],
});

const insertion = fc.oneof(
  fc
    .constantFrom('', '"', ',', '\n', '\r', '\0', '<', '>', '&', '-', '9999999999', 'E', ';', '[')
    .map((sign) => Buffer.from(sign)),
  fc.uint8Array({ maxLength: 4 }),
);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 1, 1, 20, 1e9), insertion), {
  minLength: 1,
  maxLength: 3,
});

function mangle(file, changes) {
  return changes.reduce((bytes, [place, removed, added]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  }, Buffer.from(file));
}

test.for([
  ['CSV', (changes) => mangle(clean, changes)],
  ['UTF-16', (changes) => mangle(Buffer.from(`\ufeff${clean}`, 'utf16le'), changes)],
  ['a workbook’s XML', (changes, name) => zipped({ ...parts, [name]: mangle(parts[name], changes) })],
])('mangled %s ends in products or in errors', async ([, make]) => {
  const property = fc.asyncProperty(edits, fc.constantFrom(...Object.keys(parts)), async (changes, name) => {
    const { drafts, errors } = await readDrafts(await make(changes, name));
    expect(drafts.length + errors.length).toBeGreaterThan(0);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

test.for([
  ['gzip', () => gzipSync(clean)],
  ['zip', () => zipped({ 'products.csv': clean })],
  ['stored workbook', () => zipped(parts, true)],
])('a mangled %s gives an error, or else every cell as it was', async ([, make]) => {
  const file = await make();
  const { value } = await readCells(file);
  // Overwriting keeps a zip's offsets right, so that the fault is met further in.
  const overwrites = fc.tuple(fc.noBias(fc.nat()), fc.uint8Array({ minLength: 1, maxLength: 1 }));
  const anyEdits = fc.oneof(
    edits,
    overwrites.map(([place, byte]) => [[place, 1, byte]]),
  );
  const property = fc.asyncProperty(anyEdits, async (changes) => {
    const result = await readCells(mangle(file, changes));
    if (result.errors.length === 0) expect(result.value).toEqual(value);
  });
  await fc.assert(property, { seed: 7, numRuns: 100 });
});

function split(pieces, delimiter) {
  const splitter = new RowSplitter(delimiter);
  try {
    const rows = pieces.flatMap((piece) => splitter.push(piece));
    return [...rows, splitter.end().last ?? []].flat();
  } catch (refusal) {
    return [refusal.key, refusal.row];
  }
}

const text = fc.string({ unit: fc.constantFrom('a', 'é', '"', ',', '\t', ' ', '\n', '\r', '\x1a'), maxLength: 8 });
const delimiters = fc.constantFrom(',', '\t');

test('any cells that are written as CSV are read back', () => {
  const tables = fc.array(
    fc.array(
      text.map((cell) => cell.replace(/\r/g, '')),
      { minLength: 1 },
    ),
  );
  const property = fc.property(tables, delimiters, fc.boolean(), (rows, delimiter, quoted) => {
    const expected = rows.map((cells, at) => ({ number: at + 1, cells: cells.map((cell) => cell.trim()) }));
    const read = split([stringify(rows, { delimiter, quoted })], delimiter);
    expect(read).toEqual(expected.filter(({ cells }) => cells.some(Boolean)));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('where a text’s pieces end changes nothing', () => {
  const property = fc.property(fc.array(text), delimiters, (pieces, delimiter) => {
    expect(split(pieces, delimiter)).toEqual(split([pieces.join('')], delimiter));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test.for(['utf8', 'utf16le'])('where a read of %s bytes ends changes nothing', async (encoding) => {
  const name = 'é😀日'.repeat(30_000);
  for (let shift = 0; shift < 9; shift += 1) {
    const file = Buffer.from(`\ufeffHandle,Title\r\n${' '.repeat(shift)}a,"${name}"\r\n`, encoding);
    const { value, warnings } = await readCells(file);
    expect([value[1][1] === name, warnings]).toEqual([true, []]);
  }
});
