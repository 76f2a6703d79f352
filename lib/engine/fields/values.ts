import { z } from 'zod';
import type { CustomField, FieldAudience, FieldOwner, StoreFields } from '@/lib/platform/operations/store-fields';
import { fieldAudiences } from '@/lib/platform/operations/store-fields';

export const fieldLimits = { fields: 50, choices: 200, label: 100, hint: 300, text: 255, longText: 5000 };

const customValue = z.union([z.string(), z.number(), z.boolean()]);

export const customValues = z
  .record(z.string(), customValue)
  .describe("By the field's code. A decimal and a day are strings, and a choice is its code.");

export const customChanges = z
  .record(z.string().trim().min(1).max(255), customValue.nullable())
  .refine((changes) => Object.keys(changes).length <= 4 * fieldLimits.fields, 'invalid')
  .describe("By the field's code. Only those that are named change, and null or blank removes a value.");

export type CustomValue = z.output<typeof customValue>;
export type CustomValues = z.output<typeof customValues>;
export type CustomChanges = z.output<typeof customChanges>;

/** For `staff` all of them, for `shown` those that shoppers see, and for `asked` those that shoppers fill in. */
export function fieldsFor(store: StoreFields, owner: FieldOwner, audience: FieldAudience): CustomField[] {
  const least = fieldAudiences.indexOf(audience);
  return store.customFields[owner].filter((field) => fieldAudiences.indexOf(field.audience) >= least);
}

/** An archive can bring a value that was written for another field of the same code. */
export function isOfType(
  { type, choices }: { type: CustomField['type']; choices: { code: string }[] },
  value: unknown,
): value is CustomValue {
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'boolean') return typeof value === 'boolean';
  if (typeof value !== 'string') return false;
  if (type === 'choice') return choices.some(({ code }) => code === value);
  if (type === 'decimal') return /^-?\d+(\.\d+)?$/.test(value);
  return type !== 'date' || (/^\d{4}-\d\d-\d\d$/.test(value) && !Number.isNaN(Date.parse(value)));
}

/** Whether a field's control can show what an order has kept under its code. */
export const canHold = (field: Parameters<typeof isOfType>[0] & { code: string }, kept: CustomValues): boolean =>
  kept[field.code] === undefined || isOfType(field, kept[field.code]);

/** What that audience may know of a record's stored values, in the fields' order. */
export function valuesFor(
  store: StoreFields,
  owner: FieldOwner,
  audience: FieldAudience,
  stored: CustomValues = {},
): CustomValues {
  const values: CustomValues = {};
  for (const field of fieldsFor(store, owner, audience)) {
    const value = stored[field.code];
    if (isOfType(field, value)) values[field.code] = value;
  }
  return values;
}

/** For changes that have been judged already. */
export function withChanges(before: CustomValues = {}, changes?: CustomChanges): CustomValues {
  if (!changes) return before;
  const after = Object.entries({ ...before, ...changes });
  return Object.fromEntries(after.filter((entry): entry is [string, CustomValue] => entry[1] !== null));
}

/** Those of the given values that differ from the stored ones, if any do. */
export function changedValues(stored: CustomValues = {}, given: CustomValues = {}): CustomValues | undefined {
  const changed = Object.entries(given).filter(([code, value]) => stored[code] !== value);
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
