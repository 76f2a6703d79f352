import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readDrafts } from './drafts';
import { sample } from './importing';
import { workbook, workbookParts, zipped } from './packing';
import { readCells, readColumn } from './tables';

const header = ['Handle', 'Title'];
const oneColumn = (cells, options) => workbook({ Sheet: [header, ...cells.map((cell) => ['a', cell])] }, options);
const textsOf = async (cells, options) =>
  (await readCells(await oneColumn(cells, options))).value.slice(1).map((row) => row[1]);
const SHEET = 'xl/worksheets/sheet0.xml';

test('a workbook gives the same products as its CSV file', async () => {
  const file = sample('shopify-products.csv');
  const rows = parse(file, { relax_column_count: true }).map((cells) =>
    cells.map((cell) => (/^[1-9]\d*(\.\d+)?$/.test(cell) ? Number(cell) : cell)),
  );
  const [fromCsv, fromWorkbook] = [await readDrafts(file), await readDrafts(await workbook({ Products: rows }))];
  expect(fromWorkbook.errors).toEqual([]);
  expect(fromWorkbook.drafts).toEqual(fromCsv.drafts);
});

test('reads every kind of cell', async () => {
  const cells = [
    [{ xml: 't="s"><v>0</v>' }, 'Oak table'],
    [{ xml: 't="inlineStr"><is><r><t xml:space="preserve">A </t></r><r><t>&amp; B</t></r></is>' }, 'A & B'],
    ['one_x000D_\ntwo _x005F_x0041_', 'one\ntwo _x0041_'],
    [{ xml: 't="b"><v>0</v>' }, 'FALSE'],
    [{ xml: 't="str"><f>A1&amp;"x"</f><v>Handlex</v>' }, 'Handlex'],
    [{ xml: 't="str"><f>""</f><v></v>' }, undefined],
    [{ xml: '><f>1+1</f><v>2</v>' }, '2'],
    [{ xml: '><f>1+1</f><v/>' }, '#N/A'],
    [{ xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, '#DIV/0!'],
    [{ xml: '><v>19.989999999999998</v>' }, '19.99'],
    [100.1 - 100, '0.1'],
    [{ xml: '><v>4.006381333931E+12</v>' }, '4006381333931'],
    [[4006381333931, '0.00E+00'], '4006381333931'],
    [[417, '00000'], '00417'],
    [[417, '"A-"000\\-000'], 'A-000-417'],
    [[1299.5, '#,##0.00\\ "€"'], '1299.5'],
    [[0.075, '0.0%'], '7.5%'],
    [[47604, 14], '2030-05-01'],
    [[47604.75, 'dd/mm/yyyy hh:mm'], '2030-05-01 18:00:00'],
    [{ xml: 't="d"><v>2030-05-01T00:00:00</v>' }, '2030-05-01'],
  ];
  const strings = ['<r><rPr><b/></rPr><t>Oak </t></r><r><t>table</t></r><rPh><t>オーク</t></rPh>'];
  expect(
    await textsOf(
      cells.map(([cell]) => cell),
      { strings },
    ),
  ).toEqual(cells.map(([, text]) => text));
  expect(await textsOf([[46142, 14]], { date1904: true })).toEqual(['2030-05-01']);
});

test('a number is certain, and a price is what its cell shows', async () => {
  const file = await oneColumn([1.8, [12.345, '0.00'], 1.299, '2,50']);
  const amount = (sheet, row, column) => sheet.amount(row, column);
  expect(await readColumn(file, amount)).toMatchObject({
    value: [180, 1235, undefined, 250],
    warnings: [expect.stringContaining('3: “Title” holds 12.345, which is rounded')],
    errors: [expect.stringContaining('4: “Title” is “1.299”, but USD has only 2 decimals')],
  });
  expect(await readColumn(file, amount, { currency: 'KWD' })).toMatchObject({ value: [1800, 12_345, 1299, 2500] });
});

test('a code with more digits than a spreadsheet keeps is left out with a warning', async () => {
  const { value, warnings } = await readColumn(await oneColumn([1.23456789012345e17]), (sheet, row, column) =>
    sheet.code(row, column),
  );
  expect([value, warnings]).toEqual([[undefined], [expect.stringContaining('has rounded it')]]);
});

test('takes the first visible sheet with a known header, and names the others', async () => {
  const sheets = {
    Old: [header, ['old', 'Old']],
    Blank: [],
    Notes: [
      ['Read', 'me'],
      ['first', 'please'],
    ],
    Template: [header],
    Autumn: [['Autumn range'], null, header, ['mug', 'Mug', '', 'a note'], null, ['cup', { xml: 't="e"><v>#N/A</v>' }]],
    Winter: [header, ['hat', 'Hat']],
  };
  const { drafts, warnings, errors, unusedColumns } = await readDrafts(await workbook(sheets, { hidden: ['Old'] }));
  expect(drafts.map(({ slug }) => slug)).toEqual(['mug', 'cup']);
  expect(warnings).toContain('1: The sheet “Autumn” is read. These 4 are not: Old, Notes, Template, Winter.');
  expect([errors, unusedColumns]).toEqual([[expect.stringContaining('6: “Title” is #N/A')], ['D']]);
});

test('reads prefixed elements, and cells without addresses', async () => {
  const parts = Object.entries(workbookParts({ Sheet: [header, ['mug', 5]] })).map(([name, xml]) => [
    name,
    xml
      .replace(/<(\/?)(?=\w)/g, '<$1x:')
      .replace(/ r="\w+"/g, '')
      .replace('r:id', 'rel:id'),
  ]);
  expect((await readCells(await zipped(Object.fromEntries(parts)))).value).toEqual([header, ['mug', '5']]);
});

const altered = (change) => {
  const parts = workbookParts({ Sheet: [header, ['mug', 'Mug']] });
  return zipped({ ...parts, [SHEET]: change(parts[SHEET]) });
};

function compound(stream) {
  const file = Buffer.alloc(1024);
  file.write('d0cf11e0a1b11ae1', 'hex');
  file.write(stream, 640, 'utf16le');
  return file;
}

test.for([
  ['an xls file', () => compound('Workbook'), 'binary Excel workbook'],
  ['a password', () => compound('EncryptedPackage'), 'protected by a password'],
  ['an ods file', () => zipped({ 'content.xml': '<a/>', 'META-INF/manifest.xml': '<a/>' }), 'OpenDocument'],
  ['a Numbers file', () => zipped({ 'Index/Document.iwa': 'x', 'preview.jpg': 'x' }), 'Numbers document'],
  ['a cut-off workbook', async () => (await oneColumn(['A'])).subarray(0, -40), 'damaged, cut off'],
  ['a cut-off sheet', () => altered((xml) => xml.slice(0, -30)), 'workbook is damaged'],
  ['a missing string', () => altered((xml) => xml.replace('<v>3', '<v>9')), 'workbook is damaged'],
  ['an entity', () => altered((xml) => `<!DOCTYPE a [<!ENTITY b "0">]>${xml.replace('<v>3', '<v>&b;')}`), 'damaged'],
  ['deep nesting', () => altered((xml) => xml.replace('<sheetData>', '<a>'.repeat(99))), 'more than 32 deep'],
  ['a far column', () => altered((xml) => xml.replace('B2', 'XFD2')), 'up to 1,000 cells'],
  ['a cell without end', () => altered((xml) => xml.replace('<v>3', `<v>${'1'.repeat(11e6)}`)), 'longer than 2 MB'],
  [
    'too many rows, without parsing them',
    () => altered((xml) => xml.replace('</sheetData>', `${'<row><c><v>12</v></c></row>'.repeat(500_000)}`)),
    '1: A file can have up to 500,000 rows',
  ],
  ['only hidden sheets', () => workbook({ A: [], B: [header] }, { hidden: ['B'] }), 'Only hidden sheets'],
  ['an empty workbook', () => workbook({ A: [] }), 'empty'],
])('refuses %s with its cause', async ([, make, cause]) => {
  expect((await readCells(await make())).errors).toEqual([expect.stringContaining(cause)]);
});
