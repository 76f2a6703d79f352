import { writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesAt } from '@/lib/engine/transfer/files/bytes';
import { openText } from '@/lib/engine/transfer/files/encoding';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile } from './importing';
import { workbook, zipped } from './packing';
import { allOf, readCells, readWith } from './tables';

const cells = [
  ['Handle', 'Title'],
  ['mug', 'Mug'],
];
const plain = csv(...cells);
const latin = (text) => Buffer.from(text, 'latin1');

describe('packed files', () => {
  test.for([
    ['gzipped twice', () => gzipSync(gzipSync(plain))],
    ['zipped on a Mac', () => zipped({ 'a/list.csv': plain, '__MACOSX/a/._list.csv': 'x', '.DS_Store': 'x' })],
    ['gzipped in a zip with a note', () => zipped({ 'list.csv.gz': gzipSync(plain), 'notes.txt': 'x' })],
    ['zipped as text beside a README', () => zipped({ 'list.txt': plain, 'README.txt': 'x' })],
    ['a zipped workbook', async () => zipped({ 'list.xlsx': await workbook({ cells }), '~$list.xlsx': 'x' })],
  ])('reads a file that is %s', async ([, make]) => {
    expect(await readCells(await make())).toMatchObject({ value: cells, errors: [] });
  });

  test('pictures beside the file can be found', async () => {
    const file = await zipped({ 'list.csv': plain, 'images/Mug.JPG': 'x' });
    expect((await readWith(file, (_table, run) => run.pictures('mug.jpg').name)).value).toBe('images/Mug.JPG');
  });

  const megabyte = gzipSync(Buffer.alloc(2 ** 20, 'a'));
  test.for([
    ['two data files', () => zipped({ 'a.csv': plain, 'b.sql': 'x' }), '2 data files (a.csv, b.sql)'],
    ['no data file', () => zipped({ 'a.exe': 'x', 'b.dll': 'x' }), 'holds no CSV file'],
    ['a zip in a zip', async () => zipped({ 'a.zip': await zipped({ 'a.csv': plain }) }), 'cannot be opened'],
    ['a cut-off gzip', () => gzipSync(plain).subarray(0, -4), 'damaged or cut off'],
    ['a gzip bomb', () => Buffer.concat(Array(2000).fill(megabyte)), 'larger than 200 MB'],
    ['a tar file', () => gzipSync(`${'a.csv'.padEnd(257, '\0')}ustar\0`), 'cannot be opened'],
    ['a sign-in page', () => '\n<!DOCTYPE html>\n<title>Name, Price</title>', 'a web page'],
    ['JSON', () => '[\n  {"name": "Mug", "price": 5}]', 'JSON'],
    ['XML', () => '<?xml version="1.0"?><rss/>', 'XML'],
    ['an export that ends in an error', () => `${plain}<br />\n<b>Fatal error</b>: no memory`, '4: A web server'],
    ['a letter', () => 'Dear Sir\nHere are the prices\nYours', 'not a table'],
  ])('refuses %s with its cause', async ([, make, cause]) => {
    expect((await readCells(await make())).errors).toEqual([expect.stringContaining(cause)]);
  });
});

describe('encodings', () => {
  const long = `Handle,Title\n${'mug,A mug with a long name\n'.repeat(20_000)}`;

  test('an accent in the last row decides for the whole file', async () => {
    const { value, warnings, questions } = await readCells(latin(`${long}cup,Caf\xe9 cup\n`));
    expect([value.at(-1), questions]).toEqual([['cup', 'Café cup'], ['encoding']]);
    expect(warnings).toEqual([expect.stringContaining('“Café”')]);
  });

  test('a file cut off within its last character is refused', async () => {
    for (const file of [Buffer.from(`${long}é,é`), Buffer.from(`\ufeff${long}`, 'utf16le')]) {
      expect((await readCells(file.subarray(0, -1))).errors).toEqual([expect.stringContaining('cut off')]);
    }
  });

  test('another script asks for its code page, and a wrong answer asks again', async () => {
    const file = latin('Handle,Title\nmug,\xca\xf0\xf3\xe6\xea\xe0 \xff\n');
    expect(await readCells(file)).toMatchObject({ errorCount: 1, questions: ['encoding'] });
    expect((await readCells(file, { encoding: 'windows-1251' })).value[1]).toEqual(['mug', 'Кружка я']);
    expect(await readCells(file, { encoding: 'shift_jis' })).toMatchObject({ errorCount: 1, questions: ['encoding'] });
    expect((await readCells('Handle,Title\nmug,Кружка', { encoding: 'big5' })).value[1][1]).toBe('Кружка');
  });

  test.for([
    ['Latin-1 with a run of accents', "('Gr\xf6\xdfe \xe4\xf6\xfc\xdf', '\x01\x81\x9d')", 'Größe äöüß'],
    ['UTF-8 with a binary column', "('Gr\xc3\xb6\xc3\x9fe', '\x01\xff\xd8\xff\xe0\x81\xfe')", 'Größe'],
  ])('a dump may be %s', async ([, bytes, text]) => {
    const { value } = await readWith(plain, async (_table, run) => {
      const path = `${run.scratchFolder}/dump`;
      await writeFile(path, latin(bytes));
      return (await openText(path, await bytesAt(path, 0, 4), 'dump', run)).start;
    });
    expect(value).toContain(`('${text}', `);
  });
});

describe('tables', () => {
  test('unknown columns are found under their title, by the likeliest delimiter', async () => {
    const file = csv('Hinnasto, syksy;;', 'Tuote;Koodi;Hinta', 'Muki, iso;1;5,50', 'Kuppi;2;4,00');
    expect((await readCells(file)).value.slice(0, 2)).toEqual([
      ['Tuote', 'Koodi', 'Hinta'],
      ['Muki, iso', '1', '5,50'],
    ]);
  });

  test('a file without a header keeps its first row', async () => {
    expect((await readCells(csv('Mug\t5.50', 'Cup\t4'))).value).toEqual([
      ['', ''],
      ['Mug', '5.50'],
      ['Cup', '4'],
    ]);
  });

  test('a repeated header is no product', async () => {
    const { value, warnings } = await readCells(`${plain}\ufeff${plain}`);
    expect([value.length, warnings]).toEqual([3, [expect.stringContaining('3: This row repeats the header')]]);
  });

  test('scattered rows are grouped in the order of their first, and a bad one stays with its group', async () => {
    const rows = Array.from({ length: 4500 }, (_, at) => `p${at % 1500},é${at}${at === 3000 ? ',slipped' : ''}`);
    const { value, errors } = await readWith(csv('Handle,Title', ...rows), async (table, run) => {
      const groups = await allOf((await table.groupBy(({ cells }) => (cells[0] === 'p1' ? undefined : cells[0])))());
      return groups.map(({ key, rows }) => [
        key,
        ...rows.map((row) => run.findings.isAtFault(row.number) || row.cells[1]),
      ]);
    });
    expect(value).toHaveLength(1499);
    expect([value[0], value.at(-1)]).toEqual([
      ['p0', 'é0', 'é1500', true],
      ['p1499', 'é1499', 'é2999', 'é4499'],
    ]);
    expect(errors).toEqual([expect.stringContaining('3002: This row has 3 cells')]);
  });

  test('skipping a row that could not be read leaves out all of its product', async () => {
    const store = await openStore();
    const file = csv(
      'Handle,Title,Option1 Name,Option1 Value,Variant Price',
      'mug,Mug,Size,S,5',
      'cup,Cup,Size,S,4',
      'jug,Jug,Size,S,9',
      'pot,Pot,Size,S,7',
      'mug,,,L,1,299.00',
      'jug,,,L\0,9',
      'pot,,,L,#REF!',
    );
    const report = await importFile(store, gzipSync(file), '?skipBadRows=true');
    expect(report.errors.map(({ row }) => row)).toEqual([6, 7, 8]);
    expect((await catalogueOf(store)).map(({ slug }) => slug)).toEqual(['cup']);
  });

  test('takes 500,000 rows, counts all their errors and lists the first, and refuses one row more', async () => {
    const file = `Title\n\nHandle,Title\n${'a,b,c\n'.repeat(500_000)}`;
    const full = await readWith(file, ({ size }) => size);
    expect([full.value, full.errorCount, full.errors.length]).toEqual([500_000, 500_000, 200]);
    expect(full.errors.at(-1)).toMatch(/^203: /);
    const over = await readCells(`${file.replaceAll(',c', '')}a,b\n`);
    expect(over.errors).toEqual([expect.stringContaining('500004: A file can have up to 500,000 rows')]);
  });
});
