import { day } from '@/lib/platform/operations/fields';
import { type FieldIssue, refuseIssues } from '@/lib/platform/operations/problem';
import type { CustomField, FieldOwner, FieldRule, StoreFields } from '@/lib/platform/operations/store-fields';
import { isLessThan, plainDecimal } from '@/lib/platform/text/decimals';
import { type CustomChanges, type CustomValue, type CustomValues, fieldLimits, fieldsFor } from './values';

export type Fault = Omit<FieldIssue, 'field'>;

export const isFault = (read: CustomValue | Fault | null): read is Fault => typeof read === 'object' && read !== null;

export const longestText = ({ type }: Pick<CustomField, 'type'>): number =>
  type === 'text' ? fieldLimits.text : fieldLimits.longText;

/** The value as it is stored, or null for a blank. */
export function readValue(field: CustomField, given: CustomValue | null): CustomValue | Fault | null {
  const text = String(given ?? '').trim();
  if (text === '') return null;
  switch (field.type) {
    case 'boolean':
      return typeof given === 'boolean' ? given : { key: 'yesOrNo' };
    case 'integer':
      return /^[+-]?\d{1,15}$/.test(text) ? Number(text) || 0 : { key: 'wholeNumber' };
    case 'decimal':
      return plainDecimal(text) ?? { key: 'fieldDecimal' };
    case 'date':
      return day.safeParse(text).data ?? { key: 'fieldDate' };
    case 'choice':
      return field.choices.some(({ code }) => code === text) ? text : { key: 'fieldChoice' };
    default: {
      if (typeof given === 'boolean') return { key: 'text' };
      const tidy = field.type === 'text' ? text.replace(/\s*[\r\n]\s*/g, ' ') : text.replace(/\r\n?/g, '\n');
      return faultInLength(tidy, { maxLength: longestText(field) }) ?? tidy;
    }
  }
}

export function faultInLength(text: string, { minLength, maxLength }: FieldRule): Fault | undefined {
  if (minLength && text.length < minLength) return { key: 'tooShort', values: { minimum: minLength } };
  return maxLength && text.length > maxLength ? { key: 'tooLong', values: { maximum: maxLength } } : undefined;
}

export function faultInLimits({ limits }: CustomField, value: CustomValue): Fault | undefined {
  const { min, max, earliest, latest } = limits;
  const text = String(value);
  if (min && isLessThan(text, min)) return { key: 'fieldAtLeast', values: { limit: Number(min) } };
  if (max && isLessThan(max, text)) return { key: 'fieldAtMost', values: { limit: Number(max) } };
  // At noon, so that it is the same day in whichever zone it is put into words.
  if (earliest && text < earliest) return { key: 'fieldEarliest', values: { day: Date.parse(`${earliest}T12:00`) } };
  if (latest && text > latest) return { key: 'fieldLatest', values: { day: Date.parse(`${latest}T12:00`) } };
  return faultInLength(text, limits);
}

export interface Edit {
  owner: FieldOwner;
  /** Who fills it in. */
  by: 'staff' | 'shopper';
  given: CustomChanges | undefined;
  before?: CustomValues;
  /**
   * For a record that is new, or sent whole: every field must then be in order. Otherwise only what changes is judged,
   * so that a new field or a new limit locks no record.
   */
  isWhole?: boolean;
  /** The path of `given` in the operation's input. */
  under?: string;
}

/** The record's values after an edit, and what is wrong with the edit. */
export function judgeEdit(
  store: StoreFields,
  { owner, by, given = {}, before = {}, isWhole, under = 'customFields' }: Edit,
): { values: CustomValues; issues: FieldIssue[] } {
  // To a shopper, a field for staff is no different from one that is not there. One that they only see is passed over.
  const known = fieldsFor(store, owner, by === 'staff' ? 'staff' : 'shown');
  const issues = Object.keys(given)
    .filter((code) => !known.some((field) => field.code === code))
    .map((code): FieldIssue => ({ field: `${under}.${code}`, key: 'unknownField' }));
  // A box that a shopper is required to tick is blank until they have.
  const isBlank = (value: CustomValue | null): boolean => value === null || (value === false && by === 'shopper');
  const values = { ...before };

  for (const field of by === 'staff' ? known : fieldsFor(store, owner, 'asked')) {
    const was = before[field.code] ?? null;
    const named = given[field.code];
    if (named === undefined && !isWhole) continue;
    const value = readValue(field, named === undefined ? was : named);
    const refuse = (fault?: Fault): unknown => fault && issues.push({ field: `${under}.${field.code}`, ...fault });
    if (isFault(value)) {
      refuse(value);
      continue;
    }
    if (value === null) delete values[field.code];
    else values[field.code] = value;
    if (!isWhole && (value === was || (isBlank(value) && isBlank(was)))) continue;
    if (field.isRequired && isBlank(value)) refuse({ key: 'required' });
    else if (value !== null) refuse(faultInLimits(field, value));
  }
  return { values, issues };
}

/** Refuses a bad edit, naming any `others` too, so that one answer tells every slip. */
export function editedValues(store: StoreFields, edit: Edit, others: FieldIssue[] = []): CustomValues {
  const { values, issues } = judgeEdit(store, edit);
  refuseIssues([...others, ...issues]);
  return values;
}
