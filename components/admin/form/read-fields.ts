import { amount } from '@/lib/platform/operations/fields';
import type { FieldRule } from '@/lib/platform/operations/store-fields';
import { validate } from '@/lib/platform/operations/validate';
import type { FormReader } from '@/lib/web/forms';
import { applies, type FieldDescription } from './description';
import { splitLines } from './field-errors';
import { readRateTable, readZones } from './rates/read-rates';

type Input = Record<string, unknown>;

/** What was typed into these fields, in the shape of an operation's input. */
export function readFields(form: FormReader, fields: FieldDescription[]): Input {
  const input: Input = {};
  for (const field of fields) {
    if (isSent(form, field)) place(input, field.name.split('.'), readField(form, field));
  }
  return form.checked(input);
}

function isSent(form: FormReader, field: FieldDescription): boolean {
  return field.kind !== 'fixed' && field.kind !== 'copyable' && applies(field, (name) => form.text(name));
}

function readField(form: FormReader, field: FieldDescription): unknown {
  if (field.kind === 'checkbox') return form.isChecked(field.name);
  if (field.kind === 'checkboxes' || field.kind === 'countries' || field.kind === 'regions')
    return form.list(field.name);
  if (field.kind === 'products' || field.kind === 'picks') return form.list(field.name);
  if (field.kind === 'lines') return splitLines(form.text(field.name));
  if (field.kind === 'rateTable') return readRateTable(form, field.name, field);
  if (field.kind === 'zones') return readZones(form, field.name, field);
  if (field.kind === 'pairs') return readPairs(form, field.name);
  if (field.kind === 'rule') return readRule(form, field.name);
  if (field.kind === 'choices') return readChoices(form, field.name);
  if (field.kind === 'moment' && form.optionalText(`${field.name}.time`))
    return `${form.text(field.name)}T${form.text(`${field.name}.time`)}`;
  if (field.blank && form.optionalText(field.name) === null) return field.blank === 'null' ? null : undefined;
  if (field.kind === 'yesOrNo') return form.text(field.name) === 'true';
  if (field.kind === 'wholeNumber') return form.wholeNumber(field.name);
  if (field.kind === 'decimal') return form.decimal(field.name);
  // Checked here already, so that a form with two operations is not refused after the first has saved.
  if (field.kind === 'amount') return validate(amount, form.amount(field.name, field.currency), field.name);
  // A browser sends each line break as CR LF.
  return form.text(field.name).replaceAll('\r\n', '\n');
}

function readPairs(form: FormReader, field: string): { name: string; value: string }[] {
  const values = form.list(`${field}.value`);
  return form
    .list(`${field}.name`)
    .map((name, at) => ({ name, value: values[at] ?? '' }))
    .filter(({ name, value }) => `${name}${value}`.trim());
}

function readChoices(form: FormReader, field: string): { code?: string; label: string }[] {
  const codes = form.list(`${field}.code`);
  return form
    .list(`${field}.label`)
    .flatMap((label, at) => (label.trim() ? { code: codes[at] || undefined, label } : []));
}

function readRule(form: FormReader, field: string): FieldRule {
  return {
    isRequired: form.isChecked(`${field}.isRequired`) || undefined,
    minLength: form.optionalWholeNumber(`${field}.minLength`) ?? undefined,
    maxLength: form.optionalWholeNumber(`${field}.maxLength`) ?? undefined,
  };
}

function place(target: Input, [key = '', ...deeper]: string[], value: unknown): Input {
  // A form's fields can come back from the browser, and must not name what every object inherits.
  if (key in Object.prototype || value === undefined) return target;
  target[key] = deeper.length > 0 ? place((target[key] ?? {}) as Input, deeper, value) : value;
  return target;
}
