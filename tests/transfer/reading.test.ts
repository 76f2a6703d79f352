import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toDecimal } from '@/lib/platform/money/amounts';
import { readDrafts as read } from './drafts';
import { csv, sample } from './importing';

async function readPrices(cells, currency = 'USD') {
  const rows = cells.map((cell, index) => `p${index},P,"${cell}"`);
  const { drafts, ...findings } = await read(csv('Handle,Title,Variant Price', ...rows), currency);
  return { prices: drafts.map(({ variants }) => variants[0].price), ...findings };
}

describe('files as people save them', () => {
  const clean = sample('shopify-products.csv').toString();
  const outsideQuotes = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/g;
  const withoutRows = ({ drafts }) =>
    JSON.stringify(drafts, (key, value) => (key === 'row' || key === 'otherRows' ? undefined : value));

  test.for([
    ['a byte-order mark', `\ufeff${clean}`],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(clean, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['Windows line endings', clean.replaceAll('\n', '\r\n')],
    ['old Mac line endings', clean.replaceAll('\n', '\r')],
    ['no last line ending', clean.trimEnd()],
    ['tabs', clean.replace(outsideQuotes, '\t')],
    ['semicolons and decimal commas', clean.replace(outsideQuotes, ';').replace(/(\d)\.(\d\d);/g, '$1,$2;')],
    ['a sep= line', `sep=~\n${clean.replace(outsideQuotes, '~')}`],
    ['a title and blank rows', `Products, autumn\n\n${clean.replaceAll('\n', '\n,,,\n')}`],
    ['shouted headers', clean.replace(/.*/, (header) => header.toUpperCase().replaceAll(',', ' , '))],
    ['accents as macOS stores them', clean.replace('Crème', 'Crème'.normalize('NFD'))],
    ['a code fence around it', ['```csv', clean, '```'].join('\n')],
    ['yes and 0', clean.replaceAll(',true,', ',Yes,').replaceAll(',false,', ',0,')],
  ])('%s gives the same products', async ([, file]) => {
    const result = await read(file);
    expect(result.errors).toEqual([]);
    expect(withoutRows(result)).toBe(withoutRows(await read(clean)));
  });

  test('Windows-1252 keeps its euro sign and curly quotes, and is said to be a guess', async () => {
    const { drafts, warnings } = await read(Buffer.from('Handle,Title\ncard,\x93Caf\xe9\x94 \x8020\n', 'latin1'));
    expect(drafts[0].name).toBe('“Café” €20');
    expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
  });

  test('a name becomes one line with plain spaces', async () => {
    expect((await read(csv('Handle,Title', 'a,"Oak\u00a0side\n\ttable"'))).drafts[0].name).toBe('Oak side table');
  });

  test('any number of commas may stand in a cell of a file with semicolons', async () => {
    expect((await read(csv('Handle;Title;Description', `a;A;${'b, '.repeat(1500)}`))).errors).toEqual([]);
  });

  test('an inch mark needs no quoting', async () => {
    expect((await read(csv('Handle,Title', 'pan,12" Pan'))).drafts[0].name).toBe('12" Pan');
  });

  test('rows are numbered as in a spreadsheet', async () => {
    const file = csv('sep=,', 'Autumn', 'Handle,Title,Description,Price', 'a,A,"one\ntwo",1', '', 'b,B,,abc');
    expect((await read(file)).errors).toEqual(['5: “Price” is “abc”, which is not an amount.']);
  });
});

test.for([
  ['an empty file', '', '1: The file is empty'],
  ['a PDF', '%PDF-1.7\n1 0 obj', '1: This is a PDF'],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), '1: This is a picture'],
  ['the start of a workbook', Buffer.from('504b030414000600', 'hex'), '1: The zip or workbook is damaged'],
  ['a list of something else', csv('Town,Rainfall', 'Bergen,2250'), '1: We cannot tell from its headings'],
  ['a row of sums', csv('Title,Handle,Price', 'A,a,1', 'Total,,1'), '3: “Total” looks like a row of sums'],
  ['a header alone', csv('Handle,Title'), '1: The file has a header, but no rows'],
  ['a file cut off in a quote', 'Handle,Title\na,A\nb,"Half a', '3: A quotation mark opens'],
  ['a file cut off in a row', 'Handle,Title,Price,Status\na,A,1,draft\nb,B,1', '3: The file ends in the middle'],
  ['a quote that swallows a row', csv('Handle,Title', 'p,12" Pan', 'a,"A', 'b,"B"'), '3: A quotation mark in'],
  ['an unquoted separator', csv('Handle,Title,Price', 'a,A,1,299.00'), '2: This row has 4 cells'],
  ['a row in one cell', csv('Name,SKU,Price', '"""Mug, big"",M1,5"'), '2: This whole row is in one cell'],
  ['too many columns', csv('Handle,Title', `a${',b'.repeat(1000)}`), '2: A row can have up to 1,000 cells'],
  ['two price columns', csv('Handle,Title,Price,Variant Price', 'a,A,1,2'), '1: The columns “Price” and'],
  ['a Cyrillic code page', Buffer.from('Handle,Title\na,\xca\xf0\xf3\xe6\xea\xe0\n', 'latin1'), '1: The file is in an'],
  ['mixed encodings', Buffer.from('Handle,Title\na,Caf\xc3\xa9\nb,Caf\xe9\n', 'latin1'), '1: Some characters'],
  ['a row without end', `Handle,Title\na,${','.repeat(3_000_000)}`, '2: This row is longer than 2 MB'],
])('refuses %s with its cause', async ([, file, cause]) => {
  expect((await read(file)).errors).toEqual([expect.stringContaining(cause)]);
});

describe('amounts', () => {
  test.for(['1299', '$1,299.00', '1.299,00 €', '1 299,00', "1'299.00", 'USD 1299.0000', '１２９９', "'1299.00"])(
    'reads %s',
    async (cell) => expect(await readPrices([cell])).toMatchObject({ prices: [129_900], errors: [] }),
  );

  test.for(['abc', '12abc', '-5.00', '(5.00)', '1.2.3', '12,34,5', '1e3', '0.005', '1.800', '1000000000000'])(
    'refuses %s',
    async (cell) => expect((await readPrices([cell])).errors).toEqual([expect.stringContaining(`“${cell}”`)]),
  );

  test("the file's other prices say what a lone mark means", async () => {
    expect((await readPrices(['1.800', '9,50'])).prices).toEqual([180_000, 950]);
    expect((await readPrices(['1,800', '9.50'])).prices).toEqual([180_000, 950]);
    expect((await readPrices(['12.345', '9.50'])).errors).toEqual([expect.stringContaining('only 2 decimals')]);
  });

  test('a lone comma marks thousands with a warning, unless the currency has three decimals', async () => {
    expect(await readPrices(['1,800'])).toMatchObject({
      prices: [180_000],
      warnings: [expect.stringMatching(/comma/)],
    });
    expect((await readPrices(['1,800'], 'KWD')).errors).toEqual([expect.stringContaining('decimal mark')]);
  });

  test("another currency's sign is a warning", async () => {
    expect((await readPrices(['€5.00'])).warnings).toEqual([expect.stringContaining('not converted')]);
    expect((await readPrices(['€5.00'], 'EUR')).warnings).toEqual([]);
  });

  test('every amount is read to the exact minor unit', async () => {
    const amounts = fc.array(fc.integer({ min: 0, max: 99_999_999_999 }), { minLength: 1 });
    const property = fc.asyncProperty(amounts, fc.constantFrom('USD', 'JPY', 'KWD'), async (prices, currency) => {
      const cells = prices.map((price) => toDecimal(price, currency));
      expect((await readPrices(cells, currency)).prices).toEqual(prices);
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});
