import type { Address } from '@/lib/engine/customers/address';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { postalFormat, recognisedPostcode } from '@/lib/platform/i18n/postal';
import type { AddressDraft } from './drafts';
import { countryNamed, regionNamed } from './places';

export const oneLine = (text: string | undefined): string =>
  text
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toWellFormed() ?? '';

/** One line of at most so many characters, which is all that the forms take. */
export function fitted({ findings }: ImportRun, row: number, text: string | undefined, maximum: number): string {
  const line = oneLine(text);
  if (line.length <= maximum) return line;
  findings.warnOnce(row, 'textShortened', { value: line, maximum });
  return line.slice(0, maximum).toWellFormed().trim();
}

/** A spreadsheet takes `01067` for a number. */
function postcodeIn(run: ImportRun, row: number, country: string, written: string): string {
  const recognised = written && recognisedPostcode(country, written);
  if (recognised !== undefined) return recognised;
  const padded = /^\d+$/.test(written) ? recognisedPostcode(country, `0${written}`) : undefined;
  if (padded) run.findings.warnOnce(row, 'postcodePadded', { value: written, padded });
  return padded ?? written;
}

/** With codes for its country and region. One without a country is in the store's; one that is unknown is left blank. */
export function tidyAddress(run: ImportRun, row: number, draft: AddressDraft): Address {
  const fit = (part: keyof Address, maximum: number): string => fitted(run, row, draft[part], maximum);
  const [writtenCountry, region] = [oneLine(draft.country), fit('region', 100)];
  const country = writtenCountry ? (countryNamed(writtenCountry) ?? '') : run.context.store.country;
  return {
    firstName: fit('firstName', 100),
    lastName: fit('lastName', 100),
    company: fit('company', 100) || undefined,
    street: fit('street', 200),
    street2: fit('street2', 200) || undefined,
    city: fit('city', 100),
    region: (country && region && regionNamed(country, region)) || region || undefined,
    postcode: country ? postcodeIn(run, row, country, fit('postcode', 20)) : fit('postcode', 20),
    country,
    phone: fit('phone', 40) || undefined,
  };
}

/** The first part that checkout would ask to have corrected. */
export function faultyPartOf(address: Address): 'firstName' | 'lastName' | 'city' | 'postcode' | 'region' | undefined {
  const { country, region, postcode } = address;
  const blank = (['firstName', 'lastName', 'city'] as const).find((part) => !address[part]);
  if (blank) return blank;
  const format = postalFormat(country);
  if (postcode ? !recognisedPostcode(country, postcode) : format.postcode === 'required') return 'postcode';
  return format.region === 'required' && !(region && regionNamed(country, region)) ? 'region' : undefined;
}
