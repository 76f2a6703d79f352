import type { Area } from '@/lib/engine/tax/area';
import { countryName } from '@/lib/platform/i18n/countries';
import type { Translator } from '@/lib/platform/i18n/messages';
import { listRegions, regionName } from '@/lib/platform/i18n/regions';

const NAMED_PARTS = 3;

/** Its countries and regions, as `US` and `US-FL`. */
export const placesOf = ({ countries, regions }: Area): string[] => [...countries, ...regions];

export const isRegion = (place: string): boolean => place.includes('-');
export const countryOf = (place: string): string => place.slice(0, 2);

export function areaOfPlaces(places: string[], postcodes: string[] = []): Area {
  return { countries: places.filter((place) => !isRegion(place)), regions: places.filter(isRegion), postcodes };
}

/** The same for two areas that list the same, in any order. */
export const areaKey = (area: Area): string => `${placesOf(area).sort()} ${area.postcodes.toSorted()}`;

const smallestByCountry = new Map<string, string[]>();

/** The regions that an address in this country can name. */
export function smallestRegionsOf(country: string): string[] {
  const regions =
    smallestByCountry.get(country) ??
    listRegions(country, 'en').flatMap(({ code, isGroup }) => (isGroup ? [] : `${country}-${code}`));
  smallestByCountry.set(country, regions);
  return regions;
}

/** Such as `Alabama: 35004, 35005`. */
export function describeArea(area: Area, { t, language }: { t: Translator; language: string }): string {
  const some = (parts: string[], say: (part: string) => string): string =>
    t('import.someOf', {
      first: parts.slice(0, NAMED_PARTS).map(say).join(', '),
      more: Math.max(0, parts.length - NAMED_PARTS),
    });
  const places = some(placesOf(area), (place) => regionName(place) ?? countryName(countryOf(place), language));
  return area.postcodes.length > 0 ? `${places}: ${some(area.postcodes, String)}` : places;
}
