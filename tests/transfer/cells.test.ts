import { describe, expect, test } from 'vitest';
import { csv } from './importing';
import { readColumn } from './tables';

const column = (read) => (cells, options) =>
  readColumn(csv('Handle;Title', ...cells.map((cell) => `a;${cell}`)), read, options);

describe('dates', () => {
  const starts = column((sheet, row, name) => sheet.date(row, name)?.toISOString());
  const ends = column((sheet, row, name) => sheet.date(row, name, 'end')?.toISOString());
  const berlin = { timeZone: 'Europe/Berlin' };

  test.for([
    ['2030-05-01', '2030-04-30T22:00'],
    ['2030/5/1 0:00:00', '2030-04-30T22:00'],
    ['2030-05-01T18:30Z', '2030-05-01T18:30'],
    ['2030-05-01 18:30:00 -0500', '2030-05-01T23:30'],
    ['01.05.2030 18:30', '2030-05-01T16:30'],
    ['5/13/30 12:05 AM', '2030-05-12T22:05'],
    ['1-May-30', '2030-04-30T22:00'],
    ['January 2nd, 2030, 6:00 pm', '2030-01-02T17:00'],
    ['3. März 2030', '2030-03-02T23:00'],
    // The clocks skip the first, and show the second twice.
    ['2030-03-31 02:30', '2030-03-31T01:30'],
    ['2030-10-27 02:30', '2030-10-27T01:30'],
  ])('reads %s in the store’s zone', async ([cell, instant]) => {
    expect(await starts([cell], berlin)).toMatchObject({ value: [`${instant}:00.000Z`], errors: [] });
  });

  test('an end without a time is the end of its day', async () => {
    const { value } = await ends(['2030-03-31', '2030-03-31 12:00', '9999-12-31'], berlin);
    expect(value).toEqual(['2030-03-31T22:00:00.000Z', '2030-03-31T10:00:00.000Z', '9999-12-30T23:00:00.000Z']);
  });

  test.for(['2030-02-30', '13/13/2030', '2030-05-01 25:00', '47604', '0000-00-00', '1 Jui 2030', 'soon'])(
    'refuses %s',
    async (cell) => expect((await starts([cell])).errors).toEqual([expect.stringContaining('not a date')]),
  );

  test('the column’s other dates settle day and month, or else it asks', async () => {
    expect((await starts(['01/02/2030', '13/02/2030'])).value[0]).toMatch('2030-02-01');
    expect((await starts(['01/02/2030', '02/13/2030'])).value[0]).toMatch('2030-01-02');
    for (const others of [[], ['13/02/2030', '02/13/2030']]) {
      expect(await starts(['01/02/2030', ...others])).toMatchObject({
        errors: [expect.stringMatching(/^2: “Title” is “01\/02\/2030”. Does the day come first/)],
        questions: ['dateOrder'],
      });
    }
    expect((await starts(['01/02/2030'], { dateOrder: 'month-first' })).value[0]).toMatch('2030-01-02');
  });
});

describe('numbers', () => {
  const decimals = column((sheet, row, name) => sheet.decimal(row, name));
  const amounts = column((sheet, row, name) => sheet.amount(row, name));
  const weights = column((sheet, row, name) => sheet.grams(row, name));

  test('a rate is a decimal string', async () => {
    const { value, errors } = await decimals(['20,0000', '9,975', '07,5 %', ',5', '0', '1,23456', '-1']);
    expect(value).toEqual(['20', '9.975', '7.5', '0.5', '0', undefined, undefined]);
    expect(errors).toEqual([expect.stringContaining('only 4 decimals'), expect.stringContaining('negative')]);
  });

  test('a lone mark asks, and the answer settles it', async () => {
    expect(await amounts(['1,800'])).toMatchObject({ value: [180_000], questions: ['decimalMark'] });
    expect(await amounts(['1.800'])).toMatchObject({ value: [undefined], questions: ['decimalMark'] });
    const answered = await amounts(['1,800', '2.500'], { decimalMark: 'comma' });
    expect(answered).toMatchObject({ value: [180, 250_000], questions: [], warnings: [] });
  });

  test('a weight without a unit asks, and a cell’s own unit beats the answer', async () => {
    expect(await weights(['2', '3 g'])).toMatchObject({ value: [undefined, 3], questions: ['weightUnit'] });
    expect(await weights(['2', '3 g'], { weightUnit: 'lb' })).toMatchObject({ value: [907, 3], questions: [] });
  });
});

test('a failed formula is an error, and no text', async () => {
  const { value, errors } = await column((sheet, row, name) => sheet.text(row, name))(['#REF!', '#WERT!', '#1 Dad']);
  expect(value).toEqual([undefined, undefined, '#1 Dad']);
  expect(errors).toEqual([expect.stringContaining('2: “Title” is #REF!: its formula'), expect.stringMatching(/^3/)]);
});
