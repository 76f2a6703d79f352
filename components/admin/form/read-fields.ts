import { amount } from '@/lib/platform/operations/fields';
import { validate } from '@/lib/platform/operations/validate';
import type { FormReader } from '@/lib/web/forms';
import type { CardDescription, FieldDescription } from './description';

type Input = Record<string, unknown>;

/** What was typed into these cards, in the shape of an operation's input. */
export function readFields(form: FormReader, cards: CardDescription[]): Input {
  const input: Input = {};
  for (const field of cards.flatMap((card) => card.fields)) {
    if (field.kind !== 'fixed') place(input, field.name.split('.'), readField(form, field));
  }
  return form.checked(input);
}

function readField(form: FormReader, field: FieldDescription): unknown {
  if (field.blank && form.optionalText(field.name) === null) return field.blank === 'null' ? null : undefined;
  if (field.kind === 'wholeNumber') return form.wholeNumber(field.name);
  // Checked here already, so that a form with two operations is not refused after the first has saved.
  if (field.kind === 'amount') return validate(amount, form.amount(field.name, field.currency), field.name);
  return form.text(field.name);
}

function place(target: Input, [key = '', ...deeper]: string[], value: unknown): Input {
  target[key] = deeper.length > 0 ? place((target[key] ?? {}) as Input, deeper, value) : value;
  return target;
}
