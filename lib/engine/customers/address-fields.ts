import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { type CustomValues, valuesFor } from '@/lib/engine/fields/values';
import type { FieldAudience, StoreFields } from '@/lib/platform/operations/store-fields';
import type { Address, FilledAddress, GivenAddress } from './address';

/** `customFields` is left out of an address that has none. */
export const withValues = (address: Address, customFields: CustomValues): FilledAddress =>
  Object.keys(customFields).length > 0 ? { ...address, customFields } : address;

export const withoutValues = ({ customFields: _, ...address }: GivenAddress): Address => address;

export function addressFor(store: StoreFields, audience: FieldAudience, address: FilledAddress): FilledAddress {
  return withValues(withoutValues(address), valuesFor(store, 'address', audience, address.customFields));
}

/** An optional part that was left out is blank. */
export function addressTexts({ company = '', street2 = '', phone = '', ...others }: Address): Address {
  return { ...others, company, street2, phone };
}

/** A shopper's address, held against the store's rules and custom fields. `before` holds what staff have added to it. */
export function checkedAddress(
  store: StoreFields,
  given: GivenAddress,
  under: string,
  before?: CustomValues,
): FilledAddress {
  const address = withoutValues(given);
  const values = editedValues(
    store,
    {
      owner: 'address',
      by: 'shopper',
      given: given.customFields,
      before,
      isWhole: true,
      under: `${under}.customFields`,
    },
    ruleIssues(store, 'address', addressTexts(address), { under }),
  );
  return withValues(address, values);
}
