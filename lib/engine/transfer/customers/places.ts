import { iso31661 } from 'iso-3166/1.js';
import { LRUCache } from 'lru-cache';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { regionCode } from '@/lib/platform/i18n/regions';
import { detached } from '@/lib/platform/text/detached';
import { otherCountryNames, otherRegionNames } from './place-names';

/** Without case, accents, spaces or punctuation. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

const placeKey = (name: string): string => folded(name.replace('&', 'and').replace(/\bsaint\b/i, 'st'));

const byName = (names: Record<string, string>, prefix: (code: string) => string): [string, string][] =>
  Object.entries(names).flatMap(([code, list]) =>
    list.split(',').map((name): [string, string] => [prefix(code) + placeKey(name), code]),
  );

const countries = new Map<string, string>([
  ...['fr', 'es', 'de', 'en'].flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region' });
    return [...countryCodes].map((code): [string, string] => [placeKey(names.of(code) ?? code), code]);
  }),
  ...iso31661.flatMap(({ alpha2, alpha3, name }) =>
    [alpha2, alpha3, name].map((known): [string, string] => [placeKey(known), alpha2]),
  ),
  ...byName(otherCountryNames, () => ''),
]);

const regions = new Map(byName(otherRegionNames, (code) => code.slice(0, 2)));

export function countryNamed(text: string): string | undefined {
  return countries.get(placeKey(text));
}

// A search by name reads every region of the world, and a file asks for the same few again and again.
const searched = new LRUCache<string, { code?: string }>({ max: 10_000 });

/** Its ISO 3166-2 code, less the country. */
export function regionNamed(country: string, text: string): string | undefined {
  const key = `${country} ${text}`;
  let result = searched.get(key);
  if (!result) {
    result = { code: regionCode(country, text) ?? regions.get(country + placeKey(text))?.slice(3) };
    searched.set(detached(key), result);
  }
  return result.code;
}
