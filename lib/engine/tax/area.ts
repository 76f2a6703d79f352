import { z } from 'zod';
import { barePostcode } from '@/lib/platform/i18n/postal';
import { withParentRegions } from '@/lib/platform/i18n/regions';
import { country, region, requiredText } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';

/** Whole countries and single regions. Postcode patterns, if there are any, narrow all of them. */
export interface Area {
  countries: string[];
  /** Such as `US-FL`. */
  regions: string[];
  postcodes: string[];
}

export interface Place {
  country: string;
  /** A code, less its country. */
  region?: string | null;
  postcode?: string;
}

const RANGE = '...';

/** `!35*` takes those postcodes out of the area. */
export const isException = (pattern: string): boolean => pattern.startsWith('!');

/** `10000-14999` is meant as a range, and would be taken for one postcode that nobody has. */
function isDashedRange(pattern: string): boolean {
  const [, first, last] = /^(\d{3,})\s*\p{Pd}\s*(\d+)$/u.exec(pattern) ?? [];
  return first !== undefined && first.length === last?.length;
}

export function isPostcodePattern(pattern: string): boolean {
  const [first = '', last, ...more] = pattern.split(RANGE).map(barePostcode);
  if (last === undefined) return /^[A-Z\d?]+\*?$/.test(first) && !isDashedRange(pattern);
  return more.length === 0 && /^\d+$/.test(first + last) && first.length === last.length && first <= last;
}

const postcodePattern = requiredText(30)
  .toUpperCase()
  .transform((typed) => typed.replace('…', RANGE))
  .refine((pattern) => isPostcodePattern(pattern.replace(/^!/, '')), 'postcodePattern');

export const areaFields = z.object({
  name: requiredText(100),
  countries: z.array(country).max(300),
  regions: z.array(region).max(500),
  postcodes: z
    .array(postcodePattern)
    .max(5000)
    .describe('Such as 90210, 902*, SW1? 1AA or 10000...14999; after a !, those that are left out'),
});

export const newArea = areaFields.extend({
  countries: areaFields.shape.countries.default([]),
  regions: areaFields.shape.regions.default([]),
  postcodes: areaFields.shape.postcodes.default([]),
});

export const areaView = z.object({
  name: z.string(),
  countries: z.array(z.string()),
  regions: z.array(z.string()),
  postcodes: z.array(z.string()),
});

export type AreaView = z.output<typeof areaView>;

export function requireSomePlace({ countries, regions }: Area): void {
  if (countries.length + regions.length === 0) throw invalidField('countries', 'emptyArea');
}

export function fitsPattern(pattern: string, postcode: string): boolean {
  const bare = barePostcode(postcode);
  const [first = '', last] = pattern.split(RANGE).map(barePostcode);
  if (last !== undefined) {
    const start = bare.slice(0, first.length);
    return /^\d+$/.test(start) && start.length === first.length && start >= first && start <= last;
  }
  const fits = (text: string): boolean => new RegExp(`^${first.replaceAll('?', '.').replace('*', '.*')}$`).test(text);
  // A postcode's first half stands for the whole, so `33602` takes in 33602-1234, and `E1` takes in E1 6AN but not E10.
  return fits(bare) || fits(barePostcode(postcode.split(/[ -]/)[0] ?? ''));
}

export function isInArea({ countries, regions, postcodes }: Area, { country, region, postcode = '' }: Place): boolean {
  const isThere =
    countries.includes(country) || withParentRegions(`${country}-${region}`).some((code) => regions.includes(code));
  if (!isThere || postcodes.some((pattern) => isException(pattern) && fitsPattern(pattern.slice(1), postcode))) {
    return false;
  }
  const wanted = postcodes.filter((pattern) => !isException(pattern));
  return wanted.length === 0 || wanted.some((pattern) => fitsPattern(pattern, postcode));
}

/** What an address in this country must hold before it can be told whether it lies in these areas. */
export function partsThatDecide(areas: Area[], country: string): { region: boolean; postcode: boolean } {
  const namesRegion = ({ regions }: Area): boolean => regions.some((code) => code.startsWith(`${country}-`));
  return {
    region: areas.some((area) => namesRegion(area) && !area.countries.includes(country)),
    postcode: areas.some(
      (area) => area.postcodes.length > 0 && (namesRegion(area) || area.countries.includes(country)),
    ),
  };
}
