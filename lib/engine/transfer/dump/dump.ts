import { Refusal } from '@/lib/engine/transfer/findings';
import { detached } from '@/lib/platform/text/detached';
import { dumpLimits } from './limits';
import { DumpTable, Sightings, type TablePlan } from './table';
import type { TextStore } from './text-store';
import type { Value } from './values';

/** More than a dump may have, and a power of two, so that each fraction is exact. */
const ROWS_PER_LINE = 2 ** 22;
const CLOCK = /^(now|sysdate|current_timestamp|localtime|localtimestamp|utc_timestamp|curdate|current_date)$/;

export interface DumpRequest {
  /** Undefined for a table that is of no use. */
  planFor(table: string): TablePlan | undefined;
  /** What `now()` gives, as MySQL writes it. */
  now: string;
}

/** What is known of a dump. Tables go by `database.table`, or by their bare name where no database is named. */
export class Dump {
  readonly tables = new Map<string, DumpTable>();
  /** The other tables that have rows. */
  readonly skipped = new Set<string>();
  /** Statements, such as a procedure's call, that may have changed any table. */
  readonly unfollowed = new Sightings();
  readonly variables = new Map<string, Value>();
  /** The last line, where the dump lacks the closing statements that its opening ones promise. */
  openEnd?: number;
  database?: string;
  keepsZeroSerials = false;
  private rowsRead = 0;
  private rowsVisited = 0;

  constructor(
    private readonly request: DumpRequest,
    private readonly texts: TextStore,
  ) {}

  nameOf(path: string[]): string {
    return detached([path.at(-2) ?? this.database, path.at(-1)].filter(Boolean).join('.').slice(0, 200));
  }

  /** Undefined for a table that is of no use. */
  tableAt(path: string[], line: number): DumpTable | undefined {
    const name = this.nameOf(path);
    const known = this.tables.get(name);
    if (known || this.skipped.has(name)) return known;
    if (this.tables.size + this.skipped.size >= dumpLimits.tables)
      throw new Refusal('dumpTooManyTables', { maximum: dumpLimits.tables }, line);
    const plan = this.request.planFor(path.at(-1) ?? '');
    const table = plan && new DumpTable(name, plan, this.texts);
    if (table) this.tables.set(name, table);
    return table;
  }

  meaningOf(word: string): Value | undefined {
    return CLOCK.test(word) ? this.request.now : this.variables.get(word);
  }

  /** Counts a row, and adds a fraction to its line, so that a fault of its own is not one of all on that line. */
  nextRow(line: number): number {
    if (++this.rowsRead > dumpLimits.rows) throw new Refusal('dumpTooManyRows', { maximum: dumpLimits.rows }, line);
    return line + this.rowsRead / ROWS_PER_LINE;
  }

  /** Keeps the time linear: a thousand UPDATEs may each read a whole table. */
  countVisit(bytes: number, line: number): void {
    this.rowsVisited += 1 + Math.floor(bytes / 1024);
    if (this.rowsVisited > dumpLimits.rowsVisited) throw new Refusal('dumpTooManyChanges', {}, line);
  }
}
