import type { Address } from '@/lib/engine/customers/address';
import { countryName } from '@/lib/platform/i18n/countries';

/** In lines, for an element that keeps them. */
export function addressText(address: Address, language: string): string {
  const { firstName, lastName, company, street, street2, city, region, postcode, country, phone } = address;
  const place = [city, region, postcode].filter(Boolean).join(' ');
  return [`${firstName} ${lastName}`, company, street, street2, place, countryName(country, language), phone]
    .filter(Boolean)
    .join('\n');
}
