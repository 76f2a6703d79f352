import { expressionOf } from './expressions';
import { follow, passAlias, type Query, readAssignments } from './queries';
import type { Scanner } from './scanner';
import type { DumpTable } from './table';
import { type Token, TokenList, type Tokens } from './tokens';

export function readUpdate(scanner: Scanner, query: Query): void {
  scanner.takeAll('low_priority', 'ignore');
  const targets = scanner.until('set');
  const table = onlyTable(targets, query);
  if (!table) return;
  scanner.expect('set');
  follow(table, query.line, () => update(table, scanner, query.on(table)));
}

function update(table: DumpTable, tokens: Tokens, query: Query): void {
  const { dump, line } = query;
  const assignments = readAssignments(tokens);
  for (const { column, value } of assignments) {
    if (!table.wants(column) && holdsData(value)) table.leaveOut(column, line);
  }
  const changes = assignments
    .filter(({ column }) => table.wants(column))
    .map(({ column, value }) => ({ column, value: expressionOf(value, query) }));
  if (changes.length === 0) return;
  for (const row of query.rowsWhere(tokens)) {
    const values = [...row.values];
    // As in MySQL, each assignment sees those before it.
    for (const { column, value } of changes) table.set(values, column, value.of(values), line);
    table.rows.replace(row, values);
    dump.countVisit(table.rows.sizeAt(row.at), line);
  }
}

export function readDelete(scanner: Scanner, query: Query): void {
  scanner.takeAll('low_priority', 'quick', 'ignore');
  scanner.take('from');
  const table = onlyTable(scanner.until('where', 'order', 'limit'), query);
  if (!table) return;
  follow(table, query.line, () => {
    for (const row of query.on(table).rowsWhere(scanner)) table.rows.delete(row);
  });
}

/** The table that a statement changes, if it is of use. A statement over several is noted at each. */
function onlyTable(targets: Token[], { dump, line }: Query): DumpTable | undefined {
  const tokens = new TokenList(targets);
  const path = tokens.path();
  passAlias(tokens);
  if (tokens.isAtEnd) return dump.tables.get(dump.nameOf(path));
  for (const name of new Set(targets.map(({ text }) => dump.nameOf([text.toLowerCase()]))))
    dump.tables.get(name)?.unfollowed.add(line);
  return undefined;
}

/** More than null, a blank, a zero or a date of zeros. */
export function holdsData([first, second]: Token[]): boolean {
  if (!first || second) return first !== undefined;
  return first.kind === 'word' ? first.text !== 'null' && first.text !== 'default' : /[^\s0.:-]/.test(first.text);
}
