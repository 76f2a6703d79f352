// An order's copy of its fields. Each says what it is, so it outlives its definition.

import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { type FieldIssue, refuseIssues } from '@/lib/platform/operations/problem';
import type { CustomField, FieldOwner, FieldType, StoreFields } from '@/lib/platform/operations/store-fields';
import { faultInLength, judgeEdit } from './judge';
import { type CustomChanges, type CustomValue, type CustomValues, fieldLimits, fieldsFor } from './values';
import { type FieldText, inWords } from './views';

export interface KeptField {
  code: string;
  type: FieldType;
  /** Empty for a one-off field, which goes by its code. */
  label: Localized;
  value: CustomValue;
  /** The label of a choice. */
  choice?: Localized;
  isShown: boolean;
}

const MOST_KEPT = 2 * fieldLimits.fields;

function keptField({ code, type, label, audience, choices }: CustomField, value: CustomValue): KeptField {
  const choice = choices.find((one) => one.code === value)?.label;
  return { code, type, label, value, ...(choice && { choice }), isShown: audience !== 'staff' };
}

export function keepValues(store: StoreFields, owner: FieldOwner, values: CustomValues): KeptField[] {
  return fieldsFor(store, owner, 'staff').flatMap((field) => {
    const value = values[field.code];
    return value === undefined ? [] : keptField(field, value);
  });
}

export const keptValues = (kept: KeptField[]): CustomValues =>
  Object.fromEntries(kept.map(({ code, value }) => [code, value]));

/** Shoppers see a field that was for them when it was kept, and has not been taken from them since. */
export function shownOf(store: StoreFields, owner: FieldOwner, kept: KeptField[]): KeptField[] {
  const isForStaff = (code: string): boolean =>
    store.customFields[owner].some((field) => field.code === code && field.audience === 'staff');
  return kept.filter(({ code, isShown }) => isShown && !isForStaff(code));
}

export function keptTexts(kept: KeptField[], language: string): FieldText[] {
  return kept.map(({ code, type, label, value, choice }) => ({
    code,
    label: inLanguage(label, language) || code,
    text: choice ? inLanguage(choice, language) : inWords({ type, choices: [] }, value, language),
  }));
}

/** An edit by staff or by a hook. A code that no field has makes a one-off field, which is a text for staff alone. */
export function changeKept(
  store: StoreFields,
  owner: FieldOwner,
  kept: KeptField[],
  changes: CustomChanges = {},
  under = 'customFields',
): KeptField[] {
  const byCode = new Map(kept.map((field) => [field.code, field]));
  const issues: FieldIssue[] = [];
  for (const [code, given] of Object.entries(changes)) {
    const was = byCode.get(code);
    if (String(given ?? '') === String(was?.value ?? '')) continue;
    const field = store.customFields[owner].find((one) => one.code === code);
    let value: CustomValue | undefined = String(given ?? '').trim() || undefined;
    if (field) {
      const judged = judgeEdit(store, {
        owner,
        by: 'staff',
        given: { [code]: given },
        before: keptValues(kept),
        under,
      });
      issues.push(...judged.issues);
      value = judged.values[code];
    } else {
      const fault = faultInLength(value ?? '', { maxLength: fieldLimits.longText });
      if (fault) issues.push({ field: `${under}.${code}`, ...fault });
    }
    if (value === undefined) byCode.delete(code);
    else if (field) byCode.set(code, keptField(field, value));
    else byCode.set(code, { code, type: 'text', label: was?.label ?? {}, value, isShown: false });
  }
  if (byCode.size > MOST_KEPT) issues.push({ field: under, key: 'tooMany', values: { maximum: MOST_KEPT } });
  refuseIssues(issues);
  return [...byCode.values()];
}
