import { Refusal } from '@/lib/engine/transfer/findings';
import { holdsData } from './changes';
import { constantIn, expressionOf } from './expressions';
import { follow, type Query, readAssignments } from './queries';
import type { Scanner } from './scanner';
import type { DumpTable } from './table';
import { isSyntax, type Token, TokenList, Unfollowable } from './tokens';
import type { Value } from './values';

type OnRepeat = Parameters<DumpTable['insert']>[2];

/** From after the word INSERT or REPLACE. */
export async function readInsert(scanner: Scanner, query: Query, verb: string): Promise<void> {
  const { dump, line } = query;
  const modifiers = scanner.takeAll('low_priority', 'high_priority', 'delayed', 'ignore', 'into');
  const path = scanner.path();
  const table = dump.tableAt(path, line);
  if (!table) dump.skipped.add(dump.nameOf(path));
  if (!table || table.fault) return;

  const onRepeat = verb === 'replace' ? 'replace' : modifiers.includes('ignore') ? 'ignore' : 'report';
  const columns = scanner.take('(') ? readColumns(scanner) : undefined;
  if (scanner.take('values', 'value')) return readRows(scanner, new Insertion(table, query, onRepeat, columns));
  if (scanner.take('set')) {
    const assignments = readAssignments(scanner);
    const named = assignments.map(({ column }) => column);
    new Insertion(table, query, onRepeat, named).addRow(
      line,
      assignments.map(({ value }) => value),
    );
  } else if (scanner.take('select')) {
    follow(table, line, () => new Insertion(table, query, onRepeat, columns).addSelected(scanner));
  } else if (scanner.sees('(') || scanner.sees('with')) table.unfollowed.add(line);
  else throw scanner.unreadable();
}

function readColumns(scanner: Scanner): string[] | undefined {
  const columns = scanner.sees(')') || scanner.sees('select') ? undefined : scanner.list(() => scanner.name());
  if (!scanner.sees('select')) scanner.expect(')');
  return columns;
}

async function readRows(scanner: Scanner, insertion: Insertion): Promise<void> {
  do {
    const filling = scanner.advance();
    if (filling) await filling;
    scanner.expect('(');
    const { line } = scanner;
    const cells = scanner.list(() => scanner.until(','));
    scanner.expect(')');
    insertion.addRow(line, cells);
  } while (scanner.take(','));
  // A row that ON DUPLICATE KEY would have changed has been reported as a repeat.
  if (!scanner.isAtEnd && !scanner.take('on', 'as')) throw scanner.unreadable();
}

/** The rows of one statement. */
class Insertion {
  private readonly defaults: Value[];
  private readonly columns?: string[];

  constructor(
    private readonly table: DumpTable,
    private readonly query: Query,
    private readonly onRepeat: OnRepeat,
    listed?: string[],
  ) {
    const { columns, defaults } = table.shape;
    this.defaults = table.plan.columns.map((column) => defaults.get(column) ?? null);
    this.columns = listed ?? columns;
  }

  addRow(line: number, cells: Token[][]): void {
    const { table, query } = this;
    const columns = this.columnsOf(line, cells);
    if (!columns) return;
    follow(table, line, () => {
      const values = [...this.defaults];
      for (const [at, column] of columns.entries()) {
        const cell = cells[at] ?? [];
        if (!table.wants(column)) {
          if (holdsData(cell) && cell[0]?.text !== table.shape.defaults.get(column)) table.leaveOut(column, line);
        } else if (!isSyntax(cell[0], 'default')) table.set(values, column, constantIn(cell, query), line);
      }
      this.store(line, values);
    });
  }

  addSelected(scanner: Scanner): void {
    const { table, columns } = this;
    const { items, query, rows } = this.query.readSelect(new TokenList(scanner.until()));
    if (columns?.length !== items.length) throw new Unfollowable();
    const wanted = columns.flatMap((column, at) =>
      table.wants(column) ? [{ column, value: expressionOf(items[at] ?? [], query) }] : [],
    );
    for (const row of rows) {
      const values = [...this.defaults];
      for (const { column, value } of wanted) table.set(values, column, value.of(row.values), query.line);
      query.dump.countVisit(values.join().length, query.line);
      this.store(query.line, values);
    }
  }

  private store(line: number, values: Value[]): void {
    const { dump } = this.query;
    const serial = this.table.number(values, dump.keepsZeroSerials);
    if (serial) dump.variables.set('last_insert_id', serial);
    this.table.insert(dump.nextRow(line), values, this.onRepeat);
  }

  private columnsOf(line: number, cells: Token[][]): readonly string[] | undefined {
    const { table, columns } = this;
    if (columns?.length === cells.length) return columns;
    const guessed = columns ? undefined : table.plan.guessColumns(cells.map((cell) => this.peekAt(cell)));
    if (guessed && guessed.length < cells.length) table.overlong.add(line);
    if (guessed) return guessed;
    const values = { table: table.name, values: cells.length, columns: columns?.length ?? 0 };
    table.fault ??= new Refusal(columns ? 'dumpValueCount' : 'dumpNoColumns', values, line);
    return undefined;
  }

  private peekAt(cell: Token[]): Value {
    try {
      return constantIn(cell, this.query);
    } catch (error) {
      if (error instanceof Unfollowable) return null;
      throw error;
    }
  }
}
