import { productLimits } from '@/lib/engine/catalog/product-input';
import type { ErrorKey, Findings } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { MessageValues } from '@/lib/platform/i18n/messages';
import { MAX_AMOUNT, parseAmount } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { type DecimalMark, decimalOf, marksIn, namesOfCurrency, namesSomeCurrency, parseNumber } from './numbers';
import { locateColumns, type Row, type Table } from './table';

/** Null for a blank cell. Undefined when the file lacks the column, or the cell is at fault and has been reported. */
export type Cell<Value> = Value | null | undefined;

export interface Layout<Column extends string> {
  /** Every name that each column goes by. */
  names: Record<Column, string[]>;
  /** The columns whose decimal marks speak for the whole file. */
  amounts: Column[];
}

// Spreadsheets write TRUE and FALSE in their own language.
const YES = /^(true|t|yes|y|1|on|x|wahr|ja|vrai|oui|verdadero|verdadeiro|s[ií]|sim|vero|waar)$/i;
const NO = /^(false|f|no|n|0|off|falsch|nein|faux|non|falso|não|onwaar|nee)$/i;

export const meansNo = (text: string): boolean => NO.test(text);
/** Undefined for a word that is neither yes nor no. */
export const saysYes = (text: string): boolean | undefined => YES.test(text) || (meansNo(text) ? false : undefined);

export const gramsPerUnit = new Map([
  ...['g', 'gr', 'grams', 'gramm', 'gramos', 'grammes'].map((unit) => [unit, 1] as const),
  ['kg', 1000],
  ['oz', 28.349523125],
  ['lb', 453.59237],
  ['lbs', 453.59237],
]);

/** Reads a table's cells as typed values, and reports each one that cannot be read, by row and column. */
export class Sheet<Column extends string> {
  private readonly places: Map<Column, number>;
  private readonly marks = new Map<Column, DecimalMark[]>();
  private readonly currencyNames: string[];
  private readonly currency: string;
  readonly findings: Findings;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout<Column>,
    run: ImportRun,
  ) {
    this.findings = run.findings;
    this.currency = run.context.store.currency;
    this.places = locateColumns(table, layout.names, run.findings);
    this.currencyNames = namesOfCurrency(this.currency);
  }

  /** The column's header as the file spells it. */
  nameOf(column: Column): string {
    return this.table.header.cells[this.places.get(column) ?? -1] ?? this.layout.names[column][0] ?? column;
  }

  raw(row: Row, column: Column): Cell<string> {
    const place = this.places.get(column);
    // An apostrophe is how a spreadsheet is kept from running a formula.
    return place === undefined ? undefined : row.cells[place]?.replace(/^'(?=[=+@-])/, '') || null;
  }

  reject(row: Row, column: Column, key: ErrorKey, values: MessageValues = {}): undefined {
    this.findings.error(row.number, key, { ...this.about(row, column), ...values });
  }

  /** A text that is too long is reported and still given, so that it is not also taken for a missing one. */
  longText(row: Row, column: Column, maximum: number): Cell<string> {
    const text = this.raw(row, column);
    if (text && text.length > maximum) this.reject(row, column, 'tooLong', { maximum });
    return text?.slice(0, maximum).toWellFormed() ?? text;
  }

  /** One line, with plain spaces, as a shopper would type it. */
  text(row: Row, column: Column, maximum = productLimits.label): Cell<string> {
    const text = this.longText(row, column, maximum);
    return text ? text.replace(/[\s\p{Cc}]+/gu, ' ').trim() || null : text;
  }

  /** A SKU or barcode, without the guards that keep a spreadsheet off its leading zeros. */
  code(row: Row, column: Column): Cell<string> {
    const text = this.text(row, column);
    if (!text) return text;
    if (!/^\d([.,]\d+)?E\+\d+$/i.test(text)) return text.replace(/^'|^="(.*)"$/, '$1').trim() || null;
    this.findings.warn(row.number, 'roundedCode', this.about(row, column));
    return undefined;
  }

  flag(row: Row, column: Column): boolean | undefined {
    const text = this.raw(row, column);
    if (!text) return undefined;
    return saysYes(text) ?? this.reject(row, column, 'notYesOrNo');
  }

  /** In minor units. */
  amount(row: Row, column: Column): Cell<number> {
    const text = this.numeral(row, column);
    if (typeof text !== 'string') return text;
    const { currency } = this;
    const number = parseNumber(text);
    const isForeign = number?.unit && !this.currencyNames.includes(number.unit.toLowerCase());
    if (!number || (isForeign && !namesSomeCurrency(number.unit))) return this.reject(row, column, 'notAnAmount');
    if (number.negative) return this.reject(row, column, 'negative');
    if (isForeign) this.findings.warnOnce(row.number, 'otherCurrency', { unit: number.unit, currency });

    const digits = currencyDigits(currency);
    let decimal = decimalOf(number, this.markOf(column));
    if (!decimal && text.includes(',') && digits < 3) {
      decimal = number.readings['.'];
      this.findings.warnOnce(row.number, 'commaAsThousands', this.about(row, column));
    }
    // Three decimals are usual in such a currency, and only a file with decimal commas needs another delimiter.
    if (!text.includes(',') && digits === 3 && this.table.delimiter === ',') decimal ??= number.readings['.'];
    if (!decimal) return this.reject(row, column, 'ambiguousNumber');
    if (/[1-9]/.test(decimal.fraction.slice(digits))) {
      return this.reject(row, column, 'tooManyDecimals', { currency, digits });
    }
    const amount = parseAmount(`${decimal.whole}.${decimal.fraction}`, currency);
    return amount === null || amount > MAX_AMOUNT ? this.reject(row, column, 'tooLarge') : amount;
  }

  /** May be negative. A fraction is an error unless it is to be rounded. */
  integer(row: Row, column: Column, fractions: 'round' | 'refuse' = 'refuse'): Cell<number> {
    const text = this.numeral(row, column);
    if (typeof text !== 'string') return text;
    const number = parseNumber(text);
    if (!number || number.unit) return this.reject(row, column, 'notANumber');
    const decimal = decimalOf(number, this.markOf(column));
    if (!decimal) return this.reject(row, column, 'ambiguousNumber');
    if (fractions === 'refuse' && /[1-9]/.test(decimal.fraction)) return this.reject(row, column, 'notWhole');
    const size = Number(decimal.whole) + (/^[5-9]/.test(decimal.fraction) ? 1 : 0);
    if (size > productLimits.count) return this.reject(row, column, 'tooLarge');
    return number.negative ? -size : size;
  }

  /** A weight in the cell's own unit, or else in the column's. */
  grams(row: Row, column: Column, unitOfColumn: string | undefined): Cell<number> {
    const text = this.numeral(row, column);
    if (typeof text !== 'string') return text;
    const number = parseNumber(text);
    const unit = number?.unit.toLowerCase() || unitOfColumn;
    if (number && !unit) return void this.findings.warnOnce(row.number, 'noWeightUnit', this.about(row, column));
    const factor = gramsPerUnit.get(unit ?? '');
    if (!number || !factor || number.negative) return this.reject(row, column, 'notAWeight');
    const decimal = decimalOf(number, this.markOf(column));
    if (!decimal) return this.reject(row, column, 'ambiguousNumber');
    const grams = Math.round(Number(`${decimal.whole}.${decimal.fraction}`) * factor);
    return grams > productLimits.count ? this.reject(row, column, 'tooLarge') : grams;
  }

  private numeral(row: Row, column: Column): Cell<string> {
    const text = this.raw(row, column);
    // Japanese and Chinese keyboards type digits and their marks at full width.
    return text ? text.replace(/^'/, '').replace(/[！-～]/g, (wide) => wide.normalize('NFKC')) : text;
  }

  /** What the column's other cells agree on, or else the file's amounts. */
  private markOf(column: Column): DecimalMark | undefined {
    const used = (columns: Column[]): DecimalMark[] =>
      marksIn(columns.flatMap((each) => this.table.rows.map((row) => this.numeral(row, each) ?? undefined)));
    let marks = this.marks.get(column);
    if (!marks) {
      marks = used([column]);
      if (marks.length === 0) marks = used(this.layout.amounts);
      this.marks.set(column, marks);
    }
    return marks.length === 1 ? marks[0] : undefined;
  }

  private about(row: Row, column: Column): MessageValues {
    return { column: this.nameOf(column), value: this.raw(row, column) ?? '' };
  }
}
