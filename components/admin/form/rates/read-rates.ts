import type { RateTerms, Zone } from '@/components/admin/form/description';
import { toDecimal } from '@/lib/platform/money/amounts';
import { amount } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import type { FormReader } from '@/lib/web/forms';

/** The rows as a module takes them, such as `3:8.50,7:10.50`: in rising order, less the blank ones. */
export function readRateTable(form: FormReader, name: string, { currency, basisField }: RateTerms): string {
  const readAmount = (field: string): string =>
    toDecimal(validate(amount, form.amount(field, currency), field), currency);
  const rows = form.list(name);
  const filled = rows.filter((row) => form.optionalText(`${row}.limit`) ?? form.optionalText(`${row}.price`));
  const steps = (filled.length > 0 ? filled : rows.slice(0, 1)).map((row) => ({
    row,
    limit: form.text(basisField) === 'price' ? readAmount(`${row}.limit`) : readKilograms(form, `${row}.limit`),
    price: readAmount(`${row}.price`),
  }));
  const rising = form.checked(steps).toSorted((a, b) => Number(a.limit) - Number(b.limit));
  const repeated = rising.find(({ limit }, at) => Number(limit) === Number(rising[at - 1]?.limit));
  if (repeated) throw invalidField(`${repeated.row}.limit`, 'repeatedLimit');
  return rising.map(({ limit, price }) => `${limit}:${price}`).join(',');
}

function readKilograms(form: FormReader, field: string): string {
  const typed = form.checked(form.decimal(field));
  if (!/^\d{1,7}(\.\d{1,3})?$/.test(typed)) throw invalidField(field, 'kilograms');
  return typed;
}

export function readZones(form: FormReader, name: string, terms: RateTerms): Zone[] {
  return form.list(name).map((row) => {
    const area = form.optionalText(`${row}.area`);
    if (!area) throw invalidField(`${row}.area`, 'required');
    return { area, table: readRateTable(form, `${row}.table`, terms) };
  });
}
