import { expect, test } from 'vitest';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { regionCode } from '@/lib/platform/i18n/regions';

test.each([
  [{ city: 'Tampa', region: 'FL', postcode: '33602', country: 'US' }, ['Tampa, FL 33602', 'United States']],
  [{ city: 'Leipzig', postcode: '04229', country: 'DE' }, ['04229 Leipzig', 'Germany']],
  [{ city: 'Narita', region: '12', postcode: '286-0033', country: 'JP' }, ['Narita, Chiba', '286-0033', 'Japan']],
  [{ city: 'Deira', region: 'DU', postcode: '', country: 'AE' }, ['Deira', 'Dubai', 'United Arab Emirates']],
])('an address is written as its country writes it: %j', (place, lines) => {
  expect(addressLines({ street: '1 Sample Street', ...place }, 'en')).toEqual(['1 Sample Street', ...lines]);
});

test("a region is known by its code, its usual name and the standard's spelling", () => {
  expect(['JP-12', 'chiba', 'Tiba'].map((typed) => regionCode('JP', typed))).toEqual(['12', '12', '12']);
});
