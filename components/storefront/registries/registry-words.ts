import type { Recipient } from '@/lib/engine/cart/registries/gifting';
import type { RegistryHeading } from '@/lib/engine/marketing/registries/registry-views';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import type { Wording } from '@/lib/platform/i18n/messages';

/** Such as "Brooklyn, NY, United States". */
export function placeText(place: Pick<Recipient, 'city' | 'region' | 'country'>, language: string): string {
  const { city, region, country } = place;
  return addressLines({ city, region, country, street: '', postcode: '' }, language).join(', ');
}

/** The day is the same in every time zone. */
export function eventText({ occasion, eventDate }: RegistryHeading, { t, language }: Wording): string {
  const day = eventDate && new Date(eventDate).toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' });
  return [occasion !== 'other' && t(`registryOccasions.${occasion}`), day].filter(Boolean).join(' · ');
}
