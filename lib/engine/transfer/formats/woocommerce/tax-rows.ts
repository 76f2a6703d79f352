import { isPostcodePattern } from '@/lib/engine/tax/area';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { TaxClassDraft } from '@/lib/engine/transfer/tax/drafts';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { barePostcode, recognisedPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import { taxClassFrom } from './tax-class';
import type { TaxColumn, TaxSheet } from './tax-columns';

/** A rate in WooCommerce's terms: at an address, only the most specific of each priority applies. */
export interface WooRate {
  row: number;
  taxClass: TaxClassDraft;
  /** `US-AL`, `US`, or empty for everywhere. */
  place: string;
  postcodes: string[];
  rate: string;
  priority: number;
  isCompound: boolean;
  taxesShipping: boolean;
  name: string;
}

/** Undefined for a row that is at fault, or that says what no rate here can. */
export function readRate(sheet: TaxSheet, row: Row): WooRate | undefined {
  const place = placeOf(sheet, row);
  const rate = {
    row: row.number,
    taxClass: taxClassFrom(row.number, sheet.text(row, 'taxClass') ?? ''),
    rate: percentageOf(sheet, row),
    priority: sheet.integer(row, 'taxPriority') ?? 1,
    isCompound: sheet.flag(row, 'taxCompound') ?? false,
    taxesShipping: sheet.flag(row, 'taxShipping') ?? true,
    name: sheet.text(row, 'taxName') ?? '',
  };
  if (rate.priority < 0) sheet.reject(row, 'taxPriority', 'negative');
  if (place === undefined || sheet.findings.isAtFault(row.number)) return undefined;

  const written = itemsOf(sheet, row, 'postcodes');
  const postcodes = [...new Set(written.flatMap((item) => patternOf(sheet, row, item, place) ?? []))];
  if (written.length > 0 && postcodes.length === 0) return undefined;
  const city = itemsOf(sheet, row, 'taxCity').join('; ');
  if (city && postcodes.length === 0) return void sheet.findings.warn(row.number, 'cityRateLeftOut', { city });
  if (city) sheet.findings.warnOnce(row.number, 'cityIgnored');
  return { ...rate, place, postcodes };
}

/** None for `*`, which is anywhere. */
function itemsOf(sheet: TaxSheet, row: Row, column: TaxColumn): string[] {
  const items = (sheet.raw(row, column) ?? '').split(/[;\n]/).map((item) => item.trim().replace(/^'/, ''));
  return items.includes('*') ? [] : items.filter(Boolean);
}

function placeOf(sheet: TaxSheet, row: Row): string | undefined {
  const [country, state] = (['country', 'region'] as const).map((column) => itemsOf(sheet, row, column).join(';'));
  if (!country) {
    const isNarrowed = state || itemsOf(sheet, row, 'postcodes').length > 0;
    return isNarrowed ? sheet.reject(row, 'country', 'rateNeedsCountry') : '';
  }
  const code = country.toUpperCase();
  if (!countryCodes.has(code)) return sheet.reject(row, 'country', 'notACountryCode');
  if (!state) return code;
  const region = regionCode(code, state);
  return region ? `${code}-${region}` : sheet.reject(row, 'region', 'notAStateCode', { country: code });
}

function percentageOf(sheet: TaxSheet, row: Row): string {
  const text = sheet.raw(row, 'taxRate') ?? '';
  if (!text) sheet.reject(row, 'taxRate', 'noTaxRate');
  // No rate is in the thousands, so the mark in 9.975 is a decimal one.
  const plain = /^\d{1,3}[.,]\d{3}(?=\s*%?$)/.exec(text)?.[0];
  return plain?.replace(',', '.') ?? sheet.decimal(row, 'taxRate') ?? '';
}

function patternOf(sheet: TaxSheet, row: Row, written: string, place: string): string | undefined {
  const ends = written.replace('…', '...').split('...').map(barePostcode);
  // WooCommerce compares the ends of a range as numbers.
  const pattern = ends.map((end) => end.padStart(ends.at(-1)?.length ?? 0, '0')).join('...');
  const isPlain = ends.length > 1 || isPostcodePattern(written);
  if (!isPlain || pattern.length > 25 || pattern.includes('?') || !isPostcodePattern(pattern)) {
    return void sheet.findings.warn(row.number, 'badPostcodePattern', { value: written });
  }
  if (!/^\d{3,4}$/.test(pattern) || recognisedPostcode(place.slice(0, 2), pattern)) return pattern;
  // A spreadsheet drops the zero of 02134.
  const padded = pattern.padStart(5, '0');
  if (!recognisedPostcode(place.slice(0, 2), padded)) return pattern;
  sheet.findings.warnOnce(row.number, 'postcodePadded', { value: written, padded });
  return padded;
}
