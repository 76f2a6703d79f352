import type { CardDescription, FieldDescription } from '@/components/admin/form/description';
import { load } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import { getStaffFields } from '@/lib/engine/fields/read-fields';
import type { CustomValues } from '@/lib/engine/fields/values';
import type { FieldView } from '@/lib/engine/fields/views';
import type { FieldOwner, FieldRule } from '@/lib/platform/operations/store-fields';

export const staffFieldsOf = async (owner: FieldOwner): Promise<FieldView[]> =>
  (await load(getStaffFields, {})).customFields[owner];

/** What the store asks of a kind's standard fields beyond the engine, by their names. */
export const rulesOf = ({ store }: View, owner: FieldOwner): Rules => store?.fieldRules[owner] ?? {};

export type Rules = Record<string, FieldRule>;

const kinds = {
  text: 'text',
  longText: 'multiline',
  integer: 'wholeNumber',
  decimal: 'decimal',
  boolean: 'yesOrNo',
  date: 'date',
} as const;

/** The controls for a record's custom fields. `under` is where the operation takes them. */
export function describeFields<Under extends string = 'customFields'>(
  fields: FieldView[],
  values: CustomValues = {},
  under = 'customFields' as Under,
): FieldDescription<`${Under}.${string}`>[] {
  return fields.map(({ code, type, label, hint, isRequired, audience, limits, choices }) => {
    const options = choices.map((choice) => ({ value: choice.code, label: choice.label }));
    return {
      ...(type === 'choice'
        ? { kind: 'select', choices: [{ value: '', label: '' }, ...options] }
        : { kind: kinds[type] }),
      name: `${under}.${code}`,
      label: 'admin.custom-fields.ownLabel',
      hint: 'admin.custom-fields.ownHint',
      values: { label, hint, audience },
      value: String(values[code] ?? ''),
      blank: 'null',
      half: type !== 'longText',
      rule: { isRequired, minLength: limits.minLength, maxLength: limits.maxLength },
    };
  });
}

/** No card in a store that has defined no field for the kind. */
export async function customCards(
  owner: FieldOwner,
  values?: CustomValues,
): Promise<CardDescription<`customFields.${string}`>[]> {
  const fields = describeFields(await staffFieldsOf(owner), values);
  return fields.length > 0 ? [{ title: 'admin.custom-fields.title', fields }] : [];
}
