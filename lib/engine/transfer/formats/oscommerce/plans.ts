import type { TablePlan } from '@/lib/engine/transfer/dump/table';
import { toFraction, type Value } from '@/lib/engine/transfer/dump/values';
import { withoutCardNumbers } from '@/lib/engine/transfer/secrets';
import { type Layout, type TableName, tables } from './tables';

const NUMERIC = /(^|_)(id|price|quantity|weight|tax|rate|rating|priority|sort_order|status)$|^(currency_)?value$/;
const DATED = /(^|_)(date|dob|modified|updated)(_|$)/;

const longestFirst = (Object.keys(tables) as TableName[]).sort((a, b) => b.length - a.length);

const wordsOf = (lines: readonly string[] = []): string[] => lines.flatMap((line) => line.split(' '));
const bare = (word: string): string => word.replace(/^[+-]+/, '');

/** Which of osCommerce's tables this is, and what stands before its name. */
export function identify(table: string): { name: TableName; prefix: string } | undefined {
  const name = longestFirst.find((each) => table.endsWith(each));
  return name && { name, prefix: table.slice(0, -name.length) };
}

export function planFor(table: string): TablePlan | undefined {
  const name = identify(table)?.name;
  if (!name) return undefined;
  const layout: Layout = tables[name];
  const words = wordsOf(layout.columns);
  const columns = [...words, ...wordsOf(layout.extras)].filter((word) => !word.includes('-')).map(bare);
  const [older, newer] = [words.filter((word) => !word.startsWith('+')).map(bare), words.map(bare)];
  return {
    columns,
    key: columns.slice(0, layout.key ?? 1),
    serial: layout.serial && columns[0],
    guessColumns(values) {
      const guess = values.length === newer.length ? newer : older;
      const fits = values.length >= guess.length && guess.every((column, at) => mayHold(column, values[at] ?? null));
      return values.length === older.length || fits ? guess : undefined;
    },
    censor: (column, value) =>
      column === 'comments' || column === 'payment_method' ? withoutCardNumbers(value) : value,
  };
}

/** An add-on's column in the midst of a row shifts the rest, and some date or number then shows it. */
function mayHold(column: string, value: Value): boolean {
  if (value === null) return true;
  if (DATED.test(column)) return /^(\d{4}-\d\d-\d\d|$)/.test(value);
  return !NUMERIC.test(column) || toFraction(value) !== undefined;
}
