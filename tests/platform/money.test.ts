import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoney, MAX_AMOUNT, parseAmount, toDecimal } from '@/lib/platform/money/amounts';

test('any amount survives being shown in a field and typed back', () => {
  const roundTrips = fc.property(
    fc.integer({ min: 0, max: MAX_AMOUNT }),
    fc.constantFrom('USD', 'JPY', 'KWD'),
    (amount, currency) => {
      expect(parseAmount(toDecimal(amount, currency), currency)).toBe(amount);
    },
  );
  fc.assert(roundTrips, { seed: 1, numRuns: 500 });
});

test.each([
  ['19.99', 'USD', 1999],
  [' 1,299.5 ', 'USD', 129_950],
  ['.5', 'USD', 50],
  ['1200.00', 'JPY', 1200],
  ['1.005', 'KWD', 1005],
  ['1.005', 'USD', null],
  ['12.5', 'JPY', null],
  ['12,50', 'EUR', null],
  ['1,800', 'KWD', null],
  ['-1', 'USD', null],
  ['1e3', 'USD', null],
  ['abc', 'USD', null],
  ['.', 'USD', null],
  ['9'.repeat(20), 'USD', null],
])('%j in %s reads as %s', (typed, currency, amount) => {
  expect(parseAmount(typed, currency)).toBe(amount);
});

test("an amount is shown with its currency's digits, exactly", () => {
  expect(formatMoney(Number.MAX_SAFE_INTEGER, 'USD', 'en')).toBe('$90,071,992,547,409.91');
  expect(formatMoney(1200, 'JPY', 'en')).toBe('¥1,200');
  expect(formatMoney(5, 'KWD', 'en')).toMatch(/^KWD\s0\.005$/);
});
