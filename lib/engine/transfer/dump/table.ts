import { Refusal } from '@/lib/engine/transfer/findings';
import { detached } from '@/lib/platform/text/detached';
import { dumpLimits } from './limits';
import { StagedRows } from './staged-rows';
import type { TextStore } from './text-store';
import { Unfollowable } from './tokens';
import { type Value, withoutDoubleEncoding } from './values';

/** What a format wants of a table. No other column is staged. */
export interface TablePlan {
  columns: readonly string[];
  /** Those of them that tell rows apart. */
  key: readonly string[];
  /** The one that numbers a row which comes without a number. */
  serial?: string;
  /** Names a row's values, for a dump that has neither the table's definition nor a list. Undefined is a misfit. */
  guessColumns(values: Value[]): readonly string[] | undefined;
  /** Changes a value before it is staged. */
  censor?(column: string, value: string): string;
}

export interface Column {
  name: string;
  default: Value;
}

interface Shape {
  columns: string[] | undefined;
  defaults: Map<string, Value>;
}

/** How often something was met, and where first. */
export class Sightings {
  count = 0;
  line = 1;

  add(line: number): void {
    if (this.count++ === 0) this.line = line;
  }
}

/** A table as the dump's statements have left it so far. */
export class DumpTable {
  readonly rows: StagedRows;
  /** Undefined until a CREATE TABLE. */
  definition?: Column[];
  /** Of the plan's columns, those that the dump has. */
  readonly present = new Set<string>();
  /** The columns that were not staged, and held more than a blank or their default. */
  readonly leftOut = new Map<string, Sightings>();
  readonly unfollowed = new Sightings();
  readonly repeatedKeys = new Sightings();
  readonly repaired = new Sightings();
  readonly censored = new Sightings();
  /** Rows whose values outnumber the columns that were guessed for them. */
  readonly overlong = new Sightings();
  /** It refuses the dump only if the table turns out to be the shop's, and not one with a similar name. */
  fault?: Refusal;
  nextSerial = 1;
  private knownShape?: Shape;
  private readonly slots: Map<string, number>;

  constructor(
    readonly name: string,
    readonly plan: TablePlan,
    texts: TextStore,
  ) {
    this.slots = new Map(plan.columns.map((column, slot) => [column, slot]));
    this.rows = new StagedRows(
      texts,
      plan.key.map((column) => this.slotOf(column)),
    );
  }

  wants(column: string): boolean {
    return this.slots.has(column);
  }

  slotOf(column: string): number {
    const slot = this.slots.get(column);
    if (slot === undefined) throw new Unfollowable();
    return slot;
  }

  empty(): void {
    this.rows.clear();
    this.leftOut.clear();
    this.nextSerial = 1;
  }

  define(columns: Column[] | undefined): void {
    this.definition = columns;
    this.reshape();
    this.present.clear();
    for (const { name } of columns ?? []) this.present.add(name);
  }

  /** Kept between statements, since many dumps have one for each row. */
  get shape(): Shape {
    const defaults = (): Map<string, Value> => new Map(this.definition?.map((column) => [column.name, column.default]));
    this.knownShape ??= { columns: this.definition?.map(({ name }) => name), defaults: defaults() };
    return this.knownShape;
  }

  /** After a change to `definition`. */
  reshape(): void {
    this.knownShape = undefined;
  }

  /** Puts a value in a row that is about to be staged. */
  set(values: Value[], column: string, value: Value, line: number): void {
    values[this.slotOf(column)] = this.cleaned(column, value, line);
    if (!this.present.has(column)) this.present.add(detached(column));
  }

  leaveOut(column: string, line: number): void {
    const sightings = this.leftOut.get(column) ?? new Sightings();
    if (sightings.count === 0 && this.leftOut.size < dumpLimits.tables) this.leftOut.set(detached(column), sightings);
    sightings.add(line);
  }

  private cleaned(column: string, value: Value, line: number): Value {
    if (!value) return value;
    const repaired = withoutDoubleEncoding(value);
    if (repaired !== value) this.repaired.add(line);
    const censored = this.plan.censor?.(column, repaired) ?? repaired;
    if (censored !== repaired) this.censored.add(line);
    return censored;
  }

  /** Gives a row its number if it has none, and says which it gave. */
  number(values: Value[], keepsZero: boolean): string | undefined {
    if (!this.plan.serial) return undefined;
    const slot = this.slotOf(this.plan.serial);
    const given = values[slot];
    if (given && (keepsZero || given !== '0')) {
      if (Number.isSafeInteger(Number(given))) this.nextSerial = Math.max(this.nextSerial, Number(given) + 1);
      return undefined;
    }
    const serial = String(this.nextSerial++);
    values[slot] = serial;
    return serial;
  }

  insert(line: number, values: Value[], onRepeat: 'replace' | 'ignore' | 'report'): void {
    const at = this.rows.placeOf(values);
    const former = at === undefined ? undefined : this.rows.read(at);
    if (!former) this.rows.add(line, values);
    else if (onRepeat === 'replace') this.rows.replace(former, values);
    else if (onRepeat === 'report') this.repeatedKeys.add(line);
    if (this.rows.count > dumpLimits.rowsInTable)
      throw new Refusal('dumpTableTooLong', { table: this.name, maximum: dumpLimits.rowsInTable }, line);
  }
}
