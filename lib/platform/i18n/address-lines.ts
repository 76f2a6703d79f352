import { countryName } from './countries';
import { postalFormat } from './postal';
import { regionName } from './regions';

export interface PostalAddress {
  firstName?: string;
  lastName?: string;
  company?: string;
  street: string;
  street2?: string;
  city: string;
  region?: string | null;
  postcode: string;
  country: string;
}

// Where the post goes by a region's letters rather than by its name.
const ABBREVIATING = new Set(['AU', 'BR', 'CA', 'IT', 'US']);

/** In the order of the address's own country, which is named last. No part that was filled in is left out. */
export function addressLines(address: PostalAddress, language: string): string[] {
  const { firstName, lastName, company, street, street2, city, region, postcode, country } = address;
  const parts: Record<string, string> = {
    N: [firstName, lastName].filter(Boolean).join(' '),
    O: company ?? '',
    A: [street, street2].filter(Boolean).join('\n'),
    C: city,
    S: (!ABBREVIATING.has(country) && regionName(`${country}-${region}`)) || (region ?? ''),
    Z: postcode,
  };
  const { lines } = postalFormat(country);
  const unplaced = Object.keys(parts).flatMap((part) => (lines.join().includes(`%${part}`) ? [] : `%${part}`));
  // Each part brings the punctuation before it, so an empty part leaves none behind.
  const fill = (line: string): string =>
    line
      .replace(/([^%]*)%([A-Z])/g, (_, before: string, part: string) => (parts[part] ? before + parts[part] : ''))
      .replace(/^[\s,/-]+/, '');
  return [...[...lines, ...unplaced].flatMap((line) => fill(line).split('\n')), countryName(country, language)].filter(
    (line) => line.trim(),
  );
}
