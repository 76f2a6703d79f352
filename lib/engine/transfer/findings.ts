import type { Messages, MessageValues, Translator } from '@/lib/platform/i18n/messages';
import { detached } from '@/lib/platform/text/detached';
import type { FormatCode } from './formats/format';
import { importLimits } from './limits';
import type { Question } from './options';
import type { Finding, ImportReport } from './report';
import { withoutCardNumbers } from './secrets';

export type ErrorKey = keyof Messages['import']['errors'];
export type WarningKey = keyof Messages['import']['warnings'];

interface Entry<Key> {
  row: number;
  key: Key;
  values: MessageValues;
}

const LONGEST_QUOTE = 80;

/** A fault that makes the rest of the file unreadable. */
export class Refusal extends Error {
  constructor(
    readonly key: ErrorKey,
    readonly values: MessageValues = {},
    readonly row = 1,
  ) {
    super(key);
  }
}

/** A line of a dump may hold many rows. They are told apart by a fraction, which no report shows. */
export const lineOf = (row: number): number => Math.floor(row);

/** A file's own text, made short enough to read and safe to store. */
export function excerpt(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return short.replace(/\p{Cc}/gu, ' ').toWellFormed();
}

/** Counts every entry, and keeps the first by row. */
class FirstEntries<Key> {
  private entries: Entry<Key>[] = [];
  count = 0;

  add(entry: Entry<Key>): void {
    this.count += 1;
    const { values } = entry;
    for (const [name, value] of Object.entries(values)) {
      if (typeof value === 'string') values[name] = detached(excerpt(value));
    }
    const { keptFindings } = importLimits;
    if (this.entries.push(entry) > 2 * keptFindings) this.entries = this.first(keptFindings);
  }

  first(most: number): Entry<Key>[] {
    return this.entries.toSorted((a, b) => a.row - b.row).slice(0, most);
  }
}

/** Gathers what every step has to say about a file, so that one report names all of its faults. */
export class Findings {
  private readonly errors = new FirstEntries<ErrorKey>();
  private readonly warnings = new FirstEntries<WarningKey>();
  private readonly tallies = new Map<WarningKey, { count: number }>();
  private readonly rowsAtFault = new Set<number>();
  private columns: ImportReport['columns'] = [];
  private unusedColumns: string[] = [];

  private readonly questions = new Set<Question>();
  /** Null until the file has been recognised. */
  format: FormatCode | null = null;
  /** Whether the file has a fault that skipping rows does not get round. */
  isRefused = false;
  /** The file is about people, so what is quoted from it may be a card's number. */
  isPersonal = false;

  get hasErrors(): boolean {
    return this.errors.count > 0;
  }

  error(row: number, key: ErrorKey, values: MessageValues = {}): void {
    this.errors.add({ row, key, values: this.quoted(values) });
    this.rowsAtFault.add(row);
  }

  /** For a fault of the whole file, after which reading can still go on. */
  refuse(row: number, key: ErrorKey, values: MessageValues = {}): void {
    this.error(row, key, values);
    this.isRefused = true;
  }

  isAtFault(row: number): boolean {
    return this.rowsAtFault.has(row);
  }

  /** Has the screen offer this choice, beside the error or the warning that says why. */
  ask(question: Question): void {
    this.questions.add(question);
  }

  warn(row: number, key: WarningKey, values: MessageValues = {}): void {
    // A price that could not be read is not also a missing one.
    if (!(key.startsWith('noPrice') && this.isAtFault(row)))
      this.warnings.add({ row, key, values: this.quoted(values) });
  }

  /** For what is true of many rows alike: one warning at the first of them, with a `count`. */
  warnOnce(row: number, key: WarningKey, values: MessageValues = {}): void {
    const tally = this.tallies.get(key) ?? { ...this.quoted(values), count: 0 };
    if (tally.count === 0) this.warnings.add({ row, key, values: tally });
    tally.count += 1;
    this.tallies.set(key, tally);
  }

  takeColumns(columns: ImportReport['columns']): void {
    this.columns = columns.map(({ column, field, examples }) => ({
      column: excerpt(this.quote(column)),
      field,
      examples: examples.map((example) => excerpt(this.quote(example))),
    }));
  }

  leaveUnused(headerRow: number, columns: string[], key: WarningKey = 'unusedColumns'): void {
    this.unusedColumns = columns.map((column) => excerpt(this.quote(column)));
    if (columns.length > 0) this.warn(headerRow, key, { count: columns.length });
  }

  describe(
    t: Translator,
  ): Pick<
    ImportReport,
    'errors' | 'errorCount' | 'warnings' | 'warningCount' | 'columns' | 'unusedColumns' | 'format' | 'questions'
  > {
    const { errors, warnings, columns, unusedColumns } = this;
    return {
      ...this.inWords(t, importLimits.listedFindings),
      errorCount: errors.count,
      warningCount: warnings.count,
      format: this.format,
      questions: [...this.questions],
      columns,
      unusedColumns,
    };
  }

  inWords(t: Translator, most: number): Record<'errors' | 'warnings', Finding[]> {
    const unused = this.unusedColumns.join(', ');
    return {
      errors: listed(this.errors.first(most), (key, values) => t(`import.errors.${key}`, values)),
      warnings: listed(this.warnings.first(most), (key, values) => t(`import.warnings.${key}`, { ...values, unused })),
    };
  }

  private quote(text: string): string {
    return this.isPersonal ? withoutCardNumbers(text) : text;
  }

  private quoted(values: MessageValues): MessageValues {
    const entries = Object.entries(values);
    return Object.fromEntries(
      entries.map(([name, each]) => [name, typeof each === 'string' ? this.quote(each) : each]),
    );
  }
}

function listed<Key>(entries: Entry<Key>[], say: (key: Key, values: MessageValues) => string): Finding[] {
  return entries.map(({ row, key, values }) => ({
    row: lineOf(row),
    message: say(key, typeof values.first === 'number' ? { ...values, first: lineOf(values.first) } : values),
  }));
}
