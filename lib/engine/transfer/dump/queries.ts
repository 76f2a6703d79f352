import type { Dump } from './dump';
import { type Expression, expressionOf, type Names } from './expressions';
import { isTrue } from './operators';
import type { StagedRow } from './staged-rows';
import type { DumpTable } from './table';
import { type Token, TokenList, type Tokens, Unfollowable } from './tokens';
import type { Value } from './values';

const DEEPEST_SUBQUERY = 4;
const CLAUSES = ['where', 'set', 'order', 'group', 'limit', 'join', 'inner', 'left', 'right', 'using', 'union', 'on'];

/** One statement's view of the dump. It reads one table at a time: a join cannot be followed. */
export class Query implements Names {
  constructor(
    readonly dump: Dump,
    readonly line: number,
    private readonly table?: DumpTable,
    private readonly depth = 0,
  ) {}

  on(table: DumpTable | undefined): Query {
    if (this.depth > DEEPEST_SUBQUERY) throw new Unfollowable();
    return new Query(this.dump, this.line, table, this.depth + 1);
  }

  slotOf(column: string): number {
    if (!this.table) throw new Unfollowable();
    return this.table.slotOf(column);
  }

  meaningOf(word: string): Value | undefined {
    return this.dump.meaningOf(word);
  }

  select(tokens: Tokens): Value[] {
    const { items, query, rows } = this.readSelect(tokens);
    if (items.length !== 1) throw new Unfollowable();
    const item = expressionOf(items[0] ?? [], query);
    return Array.from(rows, ({ values }) => item.of(values));
  }

  /** From after the word SELECT. The caller makes expressions of the items that it needs. */
  readSelect(tokens: Tokens): { items: Token[][]; query: Query; rows: Iterable<StagedRow> } {
    const items = tokens.list(() => tokens.until(',', 'from'));
    if (!tokens.take('from'))
      return { items, query: this.on(undefined), rows: [{ at: 0, line: this.line, values: [] }] };
    const table = this.dump.tables.get(this.dump.nameOf(tokens.path()));
    if (!table) throw new Unfollowable();
    passAlias(tokens);
    const query = this.on(table);
    return { items, query, rows: query.rowsWhere(new TokenList(tokens.until())) };
  }

  /** Reads the rest of a statement, and finds its rows before any of them is changed. */
  rowsWhere(tokens: Tokens): Iterable<StagedRow> {
    const test = tokens.take('where') ? expressionOf(tokens.until('limit'), this) : undefined;
    const limit = tokens.take('limit') ? Number(tokens.next().text) : Number.POSITIVE_INFINITY;
    if (!tokens.isAtEnd || Number.isNaN(limit) || !this.table) throw new Unfollowable();
    return rowsAt(this.table, this.placesWhere(this.table, test).slice(0, limit));
  }

  private placesWhere({ rows }: DumpTable, test?: Expression): number[] {
    const places: number[] = [];
    for (const at of test?.narrows ? rows.placesWith(test.narrows.slot, test.narrows.values) : rows.places()) {
      this.dump.countVisit(rows.sizeAt(at), this.line);
      const row = rows.read(at);
      if (row && (!test || isTrue(test.of(row.values)))) places.push(at);
    }
    return places;
  }
}

export function passAlias(tokens: Tokens): void {
  const { kind, text } = tokens.peek();
  if (tokens.take('as') || kind === 'name' || (kind === 'word' && !CLAUSES.includes(text))) tokens.name();
}

function* rowsAt(table: DumpTable, places: number[]): Iterable<StagedRow> {
  for (const at of places) {
    const row = table.rows.read(at);
    if (row) yield row;
  }
}

/** Does the work, or notes at the table that a statement was not followed. */
export function follow(table: DumpTable, line: number, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Unfollowable)) throw error;
    table.unfollowed.add(line);
  }
}

/** `a = 1, b = 2`, up to a WHERE. */
export function readAssignments(tokens: Tokens): { column: string; value: Token[] }[] {
  return tokens.list(() => {
    const column = tokens.name();
    if (!tokens.take('=', ':=')) throw new Unfollowable();
    return { column, value: tokens.until(',', 'where', 'order', 'limit', 'on') };
  });
}
