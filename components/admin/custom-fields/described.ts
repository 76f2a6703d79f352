import type { CardDescription, FieldDescription } from '@/components/admin/form/description';
import { currentView, type View } from '@/components/admin/view';
import type { CustomValues } from '@/lib/engine/fields/values';
import { type FieldView, toFieldView } from '@/lib/engine/fields/views';
import type { FieldOwner, FieldRule } from '@/lib/platform/operations/store-fields';

/** For a form of a record that its reader may open, which takes no right to the definitions themselves. */
export async function staffFieldsOf(owner: FieldOwner): Promise<FieldView[]> {
  const { store, language } = await currentView();
  return store?.customFields[owner].map((field) => toFieldView(field, language)) ?? [];
}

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
