import { unstable_rethrow } from 'next/navigation';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/messages';
import { couldBeMisread, fromTyped, toTyped } from '@/lib/platform/i18n/numbers';
import { parseTypedAmount, toTypedAmount } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { type FieldIssue, Problem } from '@/lib/platform/operations/problem';
import { currentWording } from './call';
import type { FormState } from './form-state';
import { toProblem } from './to-problem';

/** Turns what a person typed into an operation's types, and gathers what cannot be read. */
export class FormReader {
  private readonly issues: FieldIssue[] = [];

  /** Numbers are read as `language` writes them. */
  constructor(
    readonly data: FormData,
    readonly language = DEFAULT_LANGUAGE,
  ) {}

  /** Every field that was sent as text, less the secret ones. */
  get values(): Record<string, string> {
    return typedValues(this.data);
  }

  text(field: string): string {
    const value = this.data.get(field);
    return typeof value === 'string' ? value : '';
  }

  /** Null when blank. */
  optionalText(field: string): string | null {
    return this.text(field).trim() || null;
  }

  list(field: string): string[] {
    return this.data.getAll(field).filter((value) => typeof value === 'string');
  }

  isChecked(field: string): boolean {
    return this.data.has(field);
  }

  /** Null when blank. Whether it is in range is for the operation to say. */
  optionalWholeNumber(field: string): number | null {
    const typed = this.optionalText(field);
    if (typed === null) return null;
    if (!/^[+-]?\d{1,15}$/.test(typed)) this.issues.push({ field, key: 'wholeNumber' });
    return Number(typed);
  }

  wholeNumber(field: string): number {
    return this.required(field, this.optionalWholeNumber(field));
  }

  /** `9,975` as `9.975`. What is no number at all is passed on, for the operation to refuse in its own words. */
  decimal(field: string): string {
    const typed = this.text(field).trim();
    if (couldBeMisread(typed, this.language)) {
      const values = { whole: typed.replace(/[.,]/, ''), decimal: toTyped(typed.replace(',', '.'), this.language) };
      this.issues.push({ field, key: 'twoReadings', values });
    }
    return fromTyped(typed, this.language) ?? typed;
  }

  /** `12.50`, or `12,50` in German, as minor units. Null when blank. */
  optionalAmount(field: string, currency: string): number | null {
    const typed = this.optionalText(field);
    if (typed === null) return null;
    const amount = parseTypedAmount(typed, currency, this.language);
    if (amount !== null) return amount;
    const example = toTypedAmount(Math.round(12.5 * 10 ** currencyDigits(currency)), currency, this.language);
    this.issues.push({ field, key: 'amount', values: { example } });
    return 0;
  }

  amount(field: string, currency: string): number {
    return this.required(field, this.optionalAmount(field, currency));
  }

  /** Hands the input back, or throws if any of the fields read for it was unreadable. */
  checked<Input>(input: Input): Input {
    if (this.issues.length > 0) throw new Problem('invalid_input', { issues: this.issues });
    return input;
  }

  private required(field: string, value: number | null): number {
    if (value === null) this.issues.push({ field, key: 'required' });
    return value ?? 0;
  }
}

/**
 * The body of a server action. `work` may redirect, or return a message of success. A problem becomes messages beside
 * the fields, which are named like the operation's input (`shippingAddress.city`).
 */
export async function submit(
  data: FormData,
  work: (form: FormReader) => Promise<string | undefined>,
): Promise<FormState> {
  const values = typedValues(data);
  const { t, language } = await currentWording();
  try {
    return { status: 'done', message: await work(new FormReader(data, language)), errors: {}, values };
  } catch (error) {
    unstable_rethrow(error);
    const problem = toProblem(error);
    // Reversed, so that a field's first error is the one that stays.
    const errors = problem.describeFields(t).toReversed();
    return {
      status: 'failed',
      message: problem.describe(t),
      errors: Object.fromEntries(errors.map(({ field, message }) => [field, message])),
      values,
    };
  }
}

function typedValues(data: FormData): Record<string, string> {
  const isKept = (entry: [string, FormDataEntryValue]): entry is [string, string] =>
    typeof entry[1] === 'string' &&
    !entry[0].startsWith('$ACTION') &&
    !/password|databaseUrl|clientSecret|^secrets\./i.test(entry[0]);
  return Object.fromEntries([...data].filter(isKept));
}
