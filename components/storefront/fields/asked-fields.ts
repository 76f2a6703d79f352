// The custom fields that shoppers fill in, on their way into a form and out of it. The store knows them without a query.

import { ruleFor, type StandardField } from '@/lib/engine/fields/rules';
import { type CustomChanges, type CustomValues, fieldsFor } from '@/lib/engine/fields/values';
import { type FieldView, toFieldView } from '@/lib/engine/fields/views';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { found } from '@/lib/platform/operations/problem';
import type { FieldOwner } from '@/lib/platform/operations/store-fields';
import { currentStore, currentWording } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import type { FormReader } from '@/lib/web/forms';
import type { ControlDescription } from './control';

async function askedFields(owner: FieldOwner): Promise<FieldView[]> {
  const [store, { language }] = await Promise.all([currentStore(), currentWording()]);
  return fieldsFor(found(store), owner, 'asked').map((field) => toFieldView(field, language));
}

function lookOf({ type, limits, choices }: FieldView, choose: string): Partial<ControlDescription> {
  const { minLength, maxLength, min, earliest, latest } = limits;
  // A phone's keypad for numbers has no minus sign.
  const hasKeypad = min !== undefined && !min.startsWith('-');
  const options = choices.map(({ code, label }) => ({ value: code, label }));
  const looks: Record<FieldView['type'], Partial<ControlDescription>> = {
    text: { minLength, maxLength },
    longText: { type: 'multiline', minLength, maxLength },
    integer: hasKeypad ? { inputMode: 'numeric' } : {},
    decimal: hasKeypad ? { inputMode: 'decimal' } : {},
    boolean: { type: 'checkbox' },
    date: { type: 'date', min: earliest, max: latest },
    choice: { choices: [{ value: '', label: choose }, ...options] },
  };
  return looks[type];
}

/** Each is named `customFields.{code}`. */
export async function askedControls(owner: FieldOwner, values?: CustomValues): Promise<ControlDescription[]> {
  const [fields, known, { t }] = await Promise.all([askedFields(owner), valuesInForm(owner, values), currentWording()]);
  return fields.map((field) => {
    const { code, label, hint, isRequired, type } = field;
    const name = `customFields.${code}`;
    return {
      ...{ name, required: isRequired, hint: hint || undefined, known: known[name] },
      label: isRequired || type === 'boolean' ? label : t('storefront.address.optional', { label }),
      ...lookOf(field, t('storefront.address.fields.choose')),
    };
  });
}

export async function valuesInForm(
  owner: FieldOwner,
  values: CustomValues = {},
  under = 'customFields',
): Promise<FormState['values']> {
  const [fields, { language }] = await Promise.all([askedFields(owner), currentWording()]);
  function asTyped({ code, type }: FieldView): string {
    const value = values[code] ?? '';
    if (type === 'boolean') return value ? 'on' : '';
    return type === 'decimal' ? toTyped(String(value), language) : String(value);
  }
  return Object.fromEntries(fields.map((field) => [`${under}.${field.code}`, asTyped(field)]));
}

/** As they were typed, and not yet checked. Undefined in a store that asks for none. */
export async function typedFields(
  form: FormReader,
  owner: FieldOwner,
  under = 'customFields',
): Promise<CustomChanges | undefined> {
  const typed = (await askedFields(owner)).flatMap(({ code, type }): [string, string | boolean][] => {
    const name = `${under}.${code}`;
    if (type === 'boolean') return [[code, form.isChecked(name)]];
    return form.data.has(name) ? [[code, type === 'decimal' ? form.decimal(name) : form.text(name)]] : [];
  });
  return typed.length > 0 ? Object.fromEntries(typed) : undefined;
}

export type RuleAttributes = Pick<ControlDescription, 'required' | 'minLength' | 'maxLength'>;

/** What the store asks of a standard field beyond the engine, as a control's attributes. */
export async function ruleAttributes<Owner extends FieldOwner>(
  owner: Owner,
  name: StandardField<Owner>,
): Promise<RuleAttributes> {
  const { isRequired, ...lengths } = ruleFor(found(await currentStore()), owner, name);
  return isRequired ? { ...lengths, required: true } : lengths;
}
