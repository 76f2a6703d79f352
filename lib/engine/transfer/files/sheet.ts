import { productLimits } from '@/lib/engine/catalog/product-input';
import type { ErrorKey, Findings, WarningKey } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { withoutGuard } from '@/lib/platform/files/text-guard';
import type { MessageValues } from '@/lib/platform/i18n/messages';
import { MAX_AMOUNT, parseAmount } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { columnName, type Places, placesByName, reportColumns } from './columns';
import { dayOf, instantOn, parseDate } from './dates';
import {
  type Decimal,
  type DecimalMark,
  decimalOf,
  namesOfCurrency,
  namesSomeCurrency,
  parseNumber,
  type WrittenNumber,
} from './numbers';
import { blankProfile, type ColumnProfile } from './profiles';
import type { Row, Table } from './table';

/** Null for a blank cell. Undefined when the file lacks the column, or the cell is at fault and has been reported. */
export type Cell<Value> = Value | null | undefined;

export interface Layout<Column extends string> {
  /** Every name that each column goes by. */
  names: Record<Column, string[]>;
  /** The columns whose decimal marks speak for the whole file. */
  amounts: Column[];
}

/** For columns that go by their position, or that a person has chosen. */
export interface PlacedLayout<Column extends string> extends Partial<Layout<Column>> {
  /** Each column's index in the header. Where it has several, they must agree. */
  places: ReadonlyMap<Column, number | number[]>;
}

// Spreadsheets write TRUE and FALSE in their own language.
const YES = /^(true|t|yes|y|1(\.0+)?|on|x|wahr|ja|vrai|oui|verdadero|verdadeiro|s[ií]|sim|vero|waar)$/i;
const NO = /^(false|f|no|n|0(\.0+)?|off|falsch|nein|faux|non|falso|não|onwaar|nee)$/i;

export const FAILED_FORMULA =
  /^#(N\/[AD]|NV|[¡¿]?(REF|BEZUG|VALUE|WERT|VALOR|VALEUR|DIV\/0|NAME|NOMBRE|NOM|NUM|ZAHL|NULL|SPILL|CALC)[!?])$/;

/** What follows the cents of `19.989999999999998`, as a script writes 19.99. */
const FLOATING_POINT_NOISE = /^(0{8}|9{8})/;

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
  private readonly places: Places<Column>;
  private readonly currencyNames: string[];
  readonly findings: Findings;

  constructor(
    private readonly table: Table,
    private readonly layout: Layout<Column> | PlacedLayout<Column>,
    private readonly run: ImportRun,
  ) {
    this.findings = run.findings;
    this.currencyNames = namesOfCurrency(run.context.store.currency);
    this.places =
      'places' in layout
        ? new Map([...layout.places].map(([column, place]) => [column, [place].flat()]))
        : placesByName(table, layout.names);
    reportColumns(table, this.places, run.findings);
  }

  get timeZone(): string {
    return this.run.context.store.timeZone;
  }

  /** Whether the file has the column, even if it is blank throughout. */
  has(column: Column): boolean {
    return this.placeOf(column) >= 0;
  }

  /** The column's header as the file spells it. */
  nameOf(column: Column): string {
    if (this.has(column)) return columnName(this.table.header.cells, this.placeOf(column));
    return this.layout.names?.[column][0] ?? column;
  }

  raw(row: Row, column: Column): Cell<string> {
    const places = this.places.get(column);
    if (places?.[0] === undefined) return undefined;
    if (places.length > 1) this.compareNamesakes(row, column, places);
    const text = row.cells[places[0]];
    if (!text) return null;
    // An apostrophe is how a spreadsheet is kept from running a formula.
    if (!FAILED_FORMULA.test(text)) return withoutGuard(text);
    // A cell is read several times, and reported once.
    if (this.findings.isAtFault(row.number)) return undefined;
    return void this.findings.error(row.number, 'failedFormula', { column: this.nameOf(column), value: text });
  }

  reject(row: Row, column: Column, key: ErrorKey, values: MessageValues = {}): undefined {
    if (!row.isDamaged) this.findings.error(row.number, key, { ...this.about(row, column), ...values });
  }

  /** A text that is too long is reported and still given, so that it is not also taken for a missing one. */
  longText(row: Row, column: Column, maximum: number): Cell<string> {
    const text = this.raw(row, column);
    if (text && text.length > maximum) this.reject(row, column, 'tooLong', { maximum });
    return text?.slice(0, maximum).toWellFormed() ?? text;
  }

  /** One line, with plain spaces and joined accents, as a shopper would type it. */
  text(row: Row, column: Column, maximum = productLimits.label): Cell<string> {
    const text = this.longText(row, column, maximum);
    return text
      ? text
          .normalize()
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim() || null
      : text;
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
    const text = this.raw(row, column);
    if (typeof text !== 'string') return text;
    const { currency } = this.run.context.store;
    const number = parseNumber(text);
    const isForeign = number?.unit && !this.currencyNames.includes(number.unit.toLowerCase());
    if (!number || (isForeign && !namesSomeCurrency(number.unit))) return this.reject(row, column, 'notAnAmount');
    if (number.negative) return this.reject(row, column, 'negative');
    if (isForeign) this.findings.warnOnce(row.number, 'otherCurrency', { unit: number.unit, currency });

    const digits = currencyDigits(currency);
    const decimal = decimalOf(number, this.markOf(row, column)) ?? this.likelyAmount(row, column, number, digits);
    if (!decimal) return undefined;
    const amount = parseAmount(`0${decimal.whole}.${decimal.fraction.slice(0, digits)}`, currency);
    if (amount === null || amount > MAX_AMOUNT) return this.reject(row, column, 'tooLarge');
    const rest = decimal.fraction.slice(digits);
    if (!/[1-9]/.test(rest)) return amount;
    const rounded = Math.min(MAX_AMOUNT, amount + (/^[5-9]/.test(rest) ? 1 : 0));
    if (FLOATING_POINT_NOISE.test(rest)) return rounded;
    const reason = this.reasonToRound(row, column, digits);
    if (!reason) return this.reject(row, column, 'tooManyDecimals', { currency, digits });
    this.findings.warnOnce(row.number, reason, this.about(row, column));
    return rounded;
  }

  /** A formula leaves more decimals than its cell shows, and the merchant means the price that they see. */
  protected reasonToRound(row: Row, column: Column, digits: number): WarningKey | undefined {
    return row.figures?.[this.placeOf(column)] === digits ? 'roundedAsShown' : undefined;
  }

  /** May be negative. A fraction is an error unless it is to be rounded. */
  integer(row: Row, column: Column, fractions: 'round' | 'refuse' = 'refuse'): Cell<number> {
    const text = this.raw(row, column);
    if (typeof text !== 'string') return text;
    const number = parseNumber(text);
    if (!number || number.unit) return this.reject(row, column, 'notANumber');
    const decimal = this.settle(row, column, number);
    if (!decimal) return undefined;
    if (fractions === 'refuse' && /[1-9]/.test(decimal.fraction)) return this.reject(row, column, 'notWhole');
    const size = Number(decimal.whole) + (/^[5-9]/.test(decimal.fraction) ? 1 : 0);
    if (size > productLimits.count) return this.reject(row, column, 'tooLarge');
    return number.negative ? -size : size;
  }

  /** Such as `9.975`, without needless zeros and never negative. A per cent sign after it is left out. */
  decimal(row: Row, column: Column, maximumDecimals = 4): Cell<string> {
    const decimal = this.signedDecimal(row, column, maximumDecimals);
    return decimal?.startsWith('-') ? this.reject(row, column, 'negative') : decimal;
  }

  signedDecimal(row: Row, column: Column, maximumDecimals: number): Cell<string> {
    const text = this.raw(row, column);
    if (typeof text !== 'string') return text;
    const number = parseNumber(text.replace(/\s*%$/, ''));
    if (!number || number.unit) return this.reject(row, column, 'notANumber');
    const decimal = this.settle(row, column, number);
    if (!decimal) return undefined;
    const fraction = decimal.fraction.replace(/0+$/, '');
    if (fraction.length > maximumDecimals) return this.reject(row, column, 'tooPrecise', { digits: maximumDecimals });
    return `${number.negative ? '-' : ''}${BigInt(decimal.whole)}${fraction && '.'}${fraction}`;
  }

  /** A weight in the cell's own unit, else in the column's, else in the one that was answered. */
  grams(row: Row, column: Column, unitOfColumn: string | undefined): Cell<number> {
    const text = this.raw(row, column);
    if (typeof text !== 'string') return text;
    const number = parseNumber(text);
    const unit = number?.unit.toLowerCase() || unitOfColumn || this.run.options.weightUnit;
    if (number && !unit) {
      this.findings.ask('weightUnit');
      return void this.findings.warnOnce(row.number, 'noWeightUnit', this.about(row, column));
    }
    const factor = gramsPerUnit.get(unit ?? '');
    if (!number || !factor || number.negative) return this.reject(row, column, 'notAWeight');
    const decimal = this.settle(row, column, number);
    if (!decimal) return undefined;
    const grams = Math.round(Number(`${decimal.whole}.${decimal.fraction}`) * factor);
    return grams > productLimits.count ? this.reject(row, column, 'tooLarge') : grams;
  }

  /**
   * An instant. Without an offset it is in the store's time zone, and without a time it is that edge of its day: a day
   * ends at the first instant of the next.
   */
  date(row: Row, column: Column, edge: 'start' | 'end' = 'start'): Cell<Date> {
    const text = this.raw(row, column);
    if (typeof text !== 'string') return text;
    const date = parseDate(text.replace(/^'/, ''));
    if (!date) return this.reject(row, column, 'notADate');
    const { dateOrders } = this.profileOf(column);
    const usual = dateOrders.length === 0 ? date.usualOrder : undefined;
    const day = dayOf(date, theOnly(dateOrders) ?? this.run.options.dateOrder ?? usual);
    if (day) return instantOn(day, date, this.run.context.store.timeZone, edge);
    this.findings.ask('dateOrder');
    return this.reject(row, column, 'ambiguousDate');
  }

  /** For `1,800` or `1.800`, where nothing in the file says which mark it uses. */
  private likelyAmount(row: Row, column: Column, number: WrittenNumber, digits: number): Decimal | undefined {
    const hasComma = /[,，]/.test(this.raw(row, column) ?? '');
    if (hasComma && digits < 3) {
      this.findings.ask('decimalMark');
      this.findings.warnOnce(row.number, 'commaAsThousands', this.about(row, column));
      return number.readings['.'];
    }
    // Three decimals are usual in such a currency, and only a file with decimal commas needs another delimiter.
    if (!hasComma && digits === 3 && this.table.delimiter === ',') return number.readings['.'];
    return this.settle(row, column, number);
  }

  private settle(row: Row, column: Column, number: WrittenNumber): Decimal | undefined {
    const decimal = decimalOf(number, this.markOf(row, column));
    if (decimal) return decimal;
    this.findings.ask('decimalMark');
    return this.reject(row, column, 'ambiguousNumber');
  }

  /** What the column's other cells agree on, else the answer, else what the file's amounts agree on. */
  private markOf(row: Row, column: Column): DecimalMark | undefined {
    if (row.figures?.[this.placeOf(column)] !== undefined) return '.';
    const { marks } = this.profileOf(column);
    const answer = this.run.options.decimalMark;
    if (marks.length === 1) return marks[0];
    if (answer) return answer === 'point' ? '.' : ',';
    if (marks.length > 1) return undefined;
    return theOnly([...new Set(this.layout.amounts?.flatMap((each) => this.profileOf(each).marks))]);
  }

  private compareNamesakes({ cells }: Row, column: Column, [first = 0, ...others]: number[]): void {
    const rival = others.find((place) => cells[place] && cells[place] !== cells[first]);
    if (rival === undefined) return;
    const { header } = this.table;
    const names = { column: columnName(header.cells, rival), other: this.nameOf(column) };
    this.findings.refuse(header.number, 'repeatedColumn', names);
    this.places.set(column, [first]);
  }

  private placeOf(column: Column): number {
    return this.places.get(column)?.[0] ?? -1;
  }

  profileOf(column: Column): ColumnProfile {
    return this.table.profiles[this.placeOf(column)] ?? blankProfile();
  }

  private about(row: Row, column: Column): MessageValues {
    return { column: this.nameOf(column), value: this.raw(row, column) ?? '' };
  }
}

const theOnly = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);
