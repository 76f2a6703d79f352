import { importLimits } from '@/lib/engine/transfer/limits';
import { detached } from '@/lib/platform/text/detached';
import { follow, type Query } from './queries';
import type { Scanner } from './scanner';
import type { Column, DumpTable } from './table';
import { isSyntax, type Token, TokenList, type Tokens, Unfollowable } from './tokens';
import { fromHex } from './values';

const NOT_COLUMNS = ['primary', 'key', 'index', 'unique', 'fulltext', 'spatial', 'constraint', 'foreign', 'check'];

/** From after the word CREATE. */
export function readCreate(scanner: Scanner, query: Query): void {
  scanner.takeAll('or', 'replace', 'temporary');
  if (!scanner.take('table')) return;
  const isConditional = scanner.takeAll('if', 'not', 'exists').length > 0;
  const table = query.dump.tableAt(scanner.path(), query.line);
  if (!table || (isConditional && table.definition)) return;
  table.empty();
  follow(table, query.line, () => {
    scanner.expect('(');
    const columns = readColumns(scanner, query);
    table.define(columns);
    const options = scanner.until();
    const serial = options.findIndex((token) => isSyntax(token, 'auto_increment'));
    if (serial >= 0) table.nextSerial = Number(options.slice(serial).find(({ kind }) => kind === 'number')?.text ?? 1);
    if (options.some((token) => isSyntax(token, 'select'))) throw new Unfollowable();
  });
}

function readColumns(tokens: Tokens, query: Query): Column[] {
  const items = tokens.list(() => tokens.until(',')).filter((item) => item.length > 0);
  tokens.expect(')');
  if (items.length > importLimits.columns) throw new Unfollowable();
  return items.filter(isColumn).map((item) => columnOf(item, query));
}

const isColumn = ([first]: Token[]): boolean => !NOT_COLUMNS.some((word) => isSyntax(first, word));

function columnOf(item: Token[], query: Query): Column {
  const name = detached(new TokenList(item).name());
  const at = item.findIndex((token) => isSyntax(token, 'default'));
  const [first, second] = at < 0 ? [] : item.slice(at + 1);
  if (isSyntax(first, '-')) return { name, default: `-${second?.text}` };
  if (first?.kind === 'hex') return { name, default: fromHex(first.text) };
  if (first?.kind === 'string' || first?.kind === 'number') return { name, default: detached(first.text) };
  return { name, default: query.meaningOf(first?.text ?? '') ?? null };
}

/** From after the word ALTER. Keys, engines and types change no value that is read. */
export function readAlter(scanner: Scanner, query: Query): void {
  scanner.takeAll('online', 'ignore');
  if (!scanner.take('table')) return;
  const table = query.dump.tableAt(scanner.path(), query.line);
  if (!table) return;
  for (const item of scanner.list(() => scanner.until(',')))
    follow(table, query.line, () => alter(table, new TokenList(item), query));
  table.reshape();
}

function alter(table: DumpTable, tokens: Tokens, query: Query): void {
  const verb = tokens.take('add', 'drop', 'change', 'modify', 'rename');
  const isOfColumn = tokens.takeAll('column', 'if', 'not', 'exists').includes('column');
  if (!verb || !isColumn([tokens.peek()])) return;
  if (verb === 'rename' && !isOfColumn) throw new Unfollowable();
  if (verb === 'add' && tokens.take('(')) {
    for (const column of readColumns(tokens, query)) add(table, column, [], query);
    return;
  }
  const former = verb === 'add' || verb === 'modify' ? undefined : tokens.name();
  if (verb === 'drop') {
    table.definition = table.definition?.filter(({ name }) => name !== former);
    table.present.delete(former ?? '');
    return;
  }
  if (verb === 'rename') tokens.expect('to');
  const item = tokens.until();
  const column = columnOf(item, query);
  if (verb === 'add') add(table, column, item, query);
  else redefine(table, former ?? column.name, column, item);
}

function add(table: DumpTable, column: Column, item: Token[], query: Query): void {
  const { definition } = table;
  if (definition?.some(({ name }) => name === column.name)) return;
  if (definition && definition.length >= importLimits.columns) throw new Unfollowable();
  definition?.splice(placeIn(definition, item) ?? definition.length, 0, column);
  table.present.add(column.name);
  if (!table.wants(column.name) || column.default === null) return;
  for (const row of query.on(table).rowsWhere(new TokenList([])))
    table.rows.replace(row, row.values.with(table.slotOf(column.name), column.default));
}

function redefine(table: DumpTable, former: string, column: Column, item: Token[]): void {
  const { definition = [] } = table;
  const at = definition.findIndex(({ name }) => name === former);
  if (at >= 0) {
    definition.splice(at, 1);
    definition.splice(placeIn(definition, item) ?? at, 0, column);
  }
  if (former === column.name) return;
  table.present.delete(former);
  // What the column held under its former name was never staged under this one.
  if (table.wants(column.name) && table.rows.count > 0) throw new Unfollowable();
  table.present.add(column.name);
}

function placeIn(definition: Column[], item: Token[]): number | undefined {
  if (item.length > 1 && isSyntax(item.at(-1), 'first')) return 0;
  if (item.length < 3 || !isSyntax(item.at(-2), 'after')) return undefined;
  return definition.findIndex(({ name }) => name === item.at(-1)?.text.toLowerCase()) + 1 || undefined;
}

/** From after the word DROP or TRUNCATE. */
export function readRemoval(scanner: Scanner, { dump }: Query, verb: string): void {
  scanner.take('temporary');
  if (!scanner.take('table', 'tables') && verb === 'drop') return;
  scanner.takeAll('if', 'exists');
  for (const path of scanner.list(() => scanner.path())) {
    const name = dump.nameOf(path);
    dump.skipped.delete(name);
    if (verb === 'drop') dump.tables.delete(name);
    else dump.tables.get(name)?.empty();
  }
}
