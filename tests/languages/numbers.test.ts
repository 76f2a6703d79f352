import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPercent, fromTyped, toTyped } from '@/lib/platform/i18n/numbers';
import { parseTypedAmount, toTypedAmount } from '@/lib/platform/money/amounts';

test.for([
  ['de', '12,50', 'EUR', 1250],
  ['de', '1.299,00', 'EUR', 129_900],
  ['de', '1.299', 'EUR', 129_900],
  ['de', ',5', 'EUR', 50],
  ['de', '12.50', 'EUR', 1250],
  ['es', '1.234.567,8', 'EUR', 123_456_780],
  ['fr', '1 299,5', 'EUR', 129_950],
  ['de-CH', "1'299.50", 'CHF', 129_950],
  ['en', '1,299.00', 'USD', 129_900],
  ['de', '1,800', 'KWD', 1800],
])('in %s, %s %s is %i', ([language, typed, currency, amount]) => {
  expect(parseTypedAmount(typed, currency, language)).toBe(amount);
});

test.for([
  ['de', '1,200', 'EUR'],
  ['de', '1,299.00', 'EUR'],
  ['de', '12.34,5', 'EUR'],
  ['de', '12,505', 'EUR'],
  ['de', '1.800', 'KWD'],
  ['de', '-5', 'EUR'],
  ['de', ',', 'EUR'],
  ['en', '12,50', 'USD'],
  ['en', '1.200', 'USD'],
  ['en', '1.000', 'JPY'],
  ['en', '1e3', 'USD'],
])('in %s, %s %s is refused', ([language, typed, currency]) => {
  expect(parseTypedAmount(typed, currency, language)).toBeNull();
});

test('a rate with three digits after a thousands mark is refused, as it may be a decimal', () => {
  expect(['9,975', '9.975', '0.925', '-7,5'].map((typed) => fromTyped(typed, 'de'))).toEqual([
    '9.975',
    null,
    '0.925',
    '-7.5',
  ]);
  expect(['9.975', '9,975'].map((typed) => fromTyped(typed, 'en'))).toEqual(['9.975', null]);
});

test('whatever a field is filled in with is read back unchanged', () => {
  const languages = fc.constantFrom('en', 'de', 'es', 'fr', 'ar', 'de-CH');
  fc.assert(
    fc.property(fc.nat(99_999_999), fc.constantFrom('EUR', 'JPY', 'KWD'), languages, (amount, currency, language) => {
      expect(parseTypedAmount(toTypedAmount(amount, currency, language), currency, language)).toBe(amount);
      expect(fromTyped(toTyped(String(amount / 1000), language), language)).toBe(String(amount / 1000));
    }),
    { seed: 12 },
  );
});

test('a percentage is written as its language does', () => {
  expect(['en', 'de'].map((language) => formatPercent('9.975', language))).toEqual(['9.975%', '9,975\u00a0%']);
});
