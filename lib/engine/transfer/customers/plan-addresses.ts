import { randomUUID } from 'node:crypto';
import type { Address, FilledAddress } from '@/lib/engine/customers/address';
import { MOST_ADDRESSES } from '@/lib/engine/customers/address-book';
import { changedValues } from '@/lib/engine/fields/values';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { CustomerDraft } from './drafts';
import { folded } from './places';
import type { StoredAddress } from './stored-customers';
import { faultyPartOf, oneLine, tidyAddress } from './tidy-address';

/** Its `customFields` are those that the file gives. */
export interface PlannedAddress extends StoredAddress {
  outcome: 'created' | 'changed' | 'unchanged';
}

type Name = Pick<Address, 'firstName' | 'lastName'>;

const placeOf = ({ street, street2, city, postcode, country }: Address): string =>
  [street + (street2 ?? ''), city, postcode, country].map(folded).join();
const recipientOf = (address: Address): string => `${folded(address.firstName + address.lastName)} ${placeOf(address)}`;

/** Those of a customer's addresses that can be kept, each once. */
export function usableAddresses(run: ImportRun, { row, addresses, phone }: CustomerDraft, name: Name): FilledAddress[] {
  const { findings, context } = run;
  const usable = new Map<string, FilledAddress>();
  for (const draft of addresses) {
    const isNamed = oneLine(draft.firstName) || oneLine(draft.lastName);
    const address = tidyAddress(run, row, { ...draft, ...(!isNamed && name), phone: oneLine(draft.phone) || phone });
    if (!address.street) {
      // Shopify notes a country for many who never gave an address.
      if (address.city || address.postcode || address.street2 || address.company) findings.warnOnce(row, 'noStreet');
      continue;
    }
    if (!address.country) {
      findings.warnOnce(row, 'unknownCountry', { value: oneLine(draft.country) });
      continue;
    }
    if (!oneLine(draft.country)) findings.warnOnce(row, 'noCountry', { country: address.country });
    const part = faultyPartOf(address);
    if (part) findings.warnOnce(row, 'faultyAddress', { part: readerOf(context).t(`import.fields.${part}`) });
    if (!usable.has(recipientOf(address)))
      usable.set(recipientOf(address), { ...address, customFields: draft.customFields });
  }
  if (usable.size === 0 && (oneLine(phone) || addresses.some((draft) => oneLine(draft.phone)))) {
    findings.warnOnce(row, 'phoneWithoutAddress');
  }
  return [...usable.values()];
}

/** An address is the stored one at the same place, for the same person if there is one. New ones go behind the default. */
export function planAddresses(
  run: ImportRun,
  row: number,
  given: FilledAddress[],
  stored: StoredAddress[],
): PlannedAddress[] {
  const unmatched = new Set(stored);
  const claim = (address: Address, keyOf: (address: Address) => string): StoredAddress | undefined => {
    const match = [...unmatched].find((other) => keyOf(other.address) === keyOf(address));
    if (match) unmatched.delete(match);
    return match;
  };
  const exact = given.map((address) => claim(address, recipientOf));
  const last = Math.min(+run.context.now, ...stored.map(({ preferredAt }) => +preferredAt));
  let room = MOST_ADDRESSES - stored.length;

  return given.flatMap(({ customFields = {}, ...address }, at): PlannedAddress | [] => {
    const match = exact[at] ?? claim(address, placeOf);
    if (match) {
      const changes = Object.entries(address).filter(
        ([part, text]) => text && text !== match.address[part as keyof Address],
      );
      const outcome = changes.length > 0 || changedValues(match.customFields, customFields) ? 'changed' : 'unchanged';
      return { ...match, address: { ...match.address, ...Object.fromEntries(changes) }, customFields, outcome };
    }
    room -= 1;
    if (room >= 0)
      return { id: randomUUID(), address, customFields, preferredAt: new Date(last - at - 1), outcome: 'created' };
    run.findings.warnOnce(row, 'addressBookFull', { maximum: MOST_ADDRESSES });
    return [];
  });
}
