// Custom fields as the columns of a table, in both directions.

import { isFault, readValue } from '@/lib/engine/fields/judge';
import type { CustomValue } from '@/lib/engine/fields/values';
import { readText, writeText } from '@/lib/engine/transfer/formats/galleria/notation';
import { code, figure, time, type Cell as WrittenCell } from '@/lib/platform/files/cells';
import type { CustomField } from '@/lib/platform/operations/store-fields';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { withoutDoubt } from './numbers';
import type { Cell, Sheet } from './sheet';
import type { Row } from './table';

type Prefix = 'Field' | 'Address field' | 'Shipping field' | 'Billing field';

export const customHeading = (prefix: Prefix, field: CustomField): string => `${prefix}: ${field.code}`;

export function customCell({ type }: Pick<CustomField, 'type'>, value: CustomValue | undefined): WrittenCell {
  if (value === undefined) return null;
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const text = String(value);
  // A spreadsheet keeps fifteen digits of a number, and its calendar is wrong before March 1900.
  if (type === 'integer' || type === 'decimal')
    return text.replace(/\D/g, '').length > 15 ? code(withoutDoubt(text)) : figure(withoutDoubt(text));
  if (type === 'date' && text >= '1900-03-01') return time(text);
  return type === 'longText' ? writeText(text) : code(writeText(text));
}

export interface CustomColumn {
  key: `customField${number}`;
  place: number;
  field: CustomField;
}

/** A column of a field that is not defined here is left unused, as any other unknown one is. */
export function findCustomColumns(header: string[], prefix: Prefix, fields: CustomField[]): CustomColumn[] {
  const headings = header.map((cell) =>
    cell
      .toLowerCase()
      .replace(/\s*:\s*/, ': ')
      .trim(),
  );
  return fields.flatMap((field) => {
    const place = headings.indexOf(customHeading(prefix, field).toLowerCase());
    return place < 0 ? [] : { key: `customField${place}` as const, place, field };
  });
}

/** A file is held to a field's type, and not to its limits: those may have changed since it was written. */
export function readCustomCell<Key extends string>(
  sheet: Sheet<Key | CustomColumn['key']>,
  row: Row,
  { key, field }: CustomColumn,
): Cell<CustomValue> {
  const written = sheet.raw(row, key);
  if (typeof written !== 'string') return written;
  const text = readText(written);
  function given(): Cell<CustomValue> {
    switch (field.type) {
      case 'boolean':
        return sheet.flag(row, key);
      case 'integer':
      case 'decimal':
        return sheet.signedDecimal(row, key, 6);
      case 'date': {
        if (/^\d{4}-\d\d-\d\d$/.test(text)) return text;
        const instant = sheet.date(row, key);
        return instant && dayAt(instant, sheet.timeZone);
      }
      case 'choice':
        return choiceNamed(field, text) ?? text;
      default:
        return text;
    }
  }
  const read = given();
  if (read === undefined) return undefined;
  const value = readValue(field, read);
  return isFault(value) ? sheet.reject(row, key, 'badCustomValue', { type: field.type }) : value;
}

/** By its code, or else by its label in any language. */
function choiceNamed({ choices }: CustomField, text: string): string | undefined {
  const sought = text.toLowerCase();
  const labelled = choices.find(({ label }) => Object.values(label).some((words) => words.toLowerCase() === sought));
  return (choices.find((choice) => choice.code === sought) ?? labelled)?.code;
}
