import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { code, figure, time } from '@/lib/platform/files/cells';
import { csvFile, csvOf } from '@/lib/platform/files/csv';
import { streamOf } from '@/lib/platform/files/stream';
import { guardCode, guardText, withoutGuard } from '@/lib/platform/files/text-guard';
import { xlsxOf } from '@/lib/platform/files/xlsx';
import { sheetsOf } from '../transfer/exporting';

const tableOf = (pages, names = ['A']) => ({
  title: 'Things',
  headings: names.map((name) => ({ name })),
  pages: (async function* () {
    yield* pages;
  })(),
});

test('a CSV guards formulas and codes that a spreadsheet would alter, and nothing else', () => {
  const guarded = ['=1+1', '-5', '@a', '\tx', ' +1', "'=x", ...['007', '4006381333931', '1/2', '1E5'].map(code)];
  const plain = ["'Tis", '007', -5, figure('-1.50'), ...['33602', '212-555-0100', 'A-1'].map(code)];
  expect(parse(csvFile('a', [guarded, plain]).content, { bom: true, relax_column_count: true })).toEqual([
    ["'=1+1", "'-5", "'@a", "'\tx", "' +1", "''=x", "'007", "'4006381333931", "'1/2", "'1E5"],
    ["'Tis", '007', '-5', '-1.50', '33602', '212-555-0100', 'A-1'],
  ]);
});

test('taking the guard off gives any text back', () => {
  const text = fc.string({ unit: fc.constantFrom(..."''=+-@\t\r 01.e/a＝"), maxLength: 6 });
  const comesBack = (given) => [guardText, guardCode].every((guard) => withoutGuard(guard(given)) === given);
  fc.assert(fc.property(text, comesBack), { seed: 7, numRuns: 3000 });
});

test('a workbook keeps each kind of cell, and goes on in further sheets', async () => {
  const texts = ['=1+1', ' a & <b> ', 'bell\x07\r_x0041_'];
  const pages = [
    [[texts[0], code('007')]],
    [],
    [
      [texts[1], figure('99999999.999')],
      [texts[2], time('2030-05-01 18:00:00')],
      [null, -3],
    ],
  ];
  expect(await sheetsOf(await buffer(xlsxOf(tableOf(pages, ['A', 'B']), 3)))).toEqual([
    [
      ['A', 'B'],
      [texts[0], '007'],
      [texts[1], 99999999.999],
    ],
    [
      ['A', 'B'],
      [texts[2], new Date('2030-05-01T18:00Z')],
      [null, -3],
    ],
  ]);
  await expect(buffer(xlsxOf(tableOf([[['x'.repeat(32_768)]]])))).rejects.toThrow('too long');
});

test.for([csvOf, xlsxOf])('%o reads only as fast as it is read, and stops when its reader leaves', async (write) => {
  const state = { pages: 0, isClosed: false };
  function* pages() {
    try {
      for (; state.pages < 2000; state.pages += 1) yield Array.from({ length: 500 }, () => [crypto.randomUUID()]);
    } finally {
      state.isClosed = true;
    }
  }
  const reader = streamOf(write(tableOf(pages()))).getReader();
  for (let chunks = 0; chunks < 5; chunks += 1) await reader.read();
  await new Promise((resolve) => setTimeout(resolve, 200));
  expect(state.pages).toBeLessThan(50);

  await reader.cancel();
  expect(state.isClosed).toBe(true);
});

test.for([
  [csvOf, async (file) => parse(file, { bom: true })],
  [xlsxOf, sheetsOf],
])('what %o wrote before a failure cannot be read as a file', async ([write, read]) => {
  function* pages() {
    yield [['first']];
    throw new Error('The database has gone away');
  }
  const received = [];
  const receive = async () => {
    for await (const chunk of streamOf(write(tableOf(pages())))) received.push(chunk);
  };
  await expect(receive()).rejects.toThrow('could not be written to its end');
  await expect(read(Buffer.concat(received))).rejects.toThrow();
});
