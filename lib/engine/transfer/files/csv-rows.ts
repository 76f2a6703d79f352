import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import type { Row } from './table';

interface Taken {
  cells: string[];
  /** Where the next row starts. */
  end: number;
  hasStrayQuote?: boolean;
}

/**
 * Splits text into rows of trimmed cells, wherever its pieces end. A row with a quote out of place is marked as damaged.
 * csv-parse is not used: it makes an Error for every row whose length differs from the first, as all do under a title.
 */
export class RowSplitter {
  private rest = '';
  /** What may be the start of a line ending, or the Ctrl-Z with which DOS programs end a file. */
  private held = '';
  private readonly padding: RegExp;
  private readonly bareCell: RegExp;

  constructor(
    private readonly delimiter: string,
    private number = 1,
  ) {
    const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    this.padding = new RegExp(`[^\\S${escaped}\\n]*`, 'y');
    this.bareCell = new RegExp(`[^${escaped}\\n]*`, 'y');
  }

  /** The rows that this piece completes, without the blank ones. */
  push(piece: string): Row[] {
    const text = this.held + piece;
    const end = text.endsWith('\x1a') ? text.length - 1 : text.length;
    const cut = end - (text.endsWith('\r\r', end) ? 2 : text.endsWith('\r', end) ? 1 : 0);
    this.held = text.slice(cut);
    return this.split(text.slice(0, cut));
  }

  /** The last row, if it was still open, and whether a line ending came after it. */
  end(): { last: Row | undefined; isFinished: boolean } {
    const isFinished = this.held.includes('\r');
    const [last] = this.split('\n');
    if (this.rest) throw new Refusal('openQuote', {}, this.number);
    return { last, isFinished };
  }

  private split(piece: string): Row[] {
    const text = this.rest + piece.replace(/\r{1,2}\n|\r/g, '\n');
    const rows: Row[] = [];
    let at = 0;
    for (let taken = this.take(text, at); taken; taken = this.take(text, at)) {
      this.checkSize(taken.end - at);
      const { cells, hasStrayQuote } = taken;
      // A spreadsheet may save thousands of blank columns.
      if (cells.length > importLimits.columns) {
        cells.length = Math.max(importLimits.columns, cells.findLastIndex(Boolean) + 1);
      }
      if (hasStrayQuote) rows.push({ number: this.number, cells, isDamaged: true });
      else if (cells.some(Boolean)) rows.push({ number: this.number, cells });
      this.number += 1;
      at = taken.end;
    }
    this.rest = text.slice(at);
    if (this.rest) this.checkSize(this.rest.length);
    return rows;
  }

  private checkSize(characters: number): void {
    const { rowMegabytes, rowsWithBlanks, rows } = importLimits;
    if (characters > rowMegabytes * MEGABYTE) throw new Refusal('rowTooLong', { megabytes: rowMegabytes }, this.number);
    if (this.number > rowsWithBlanks) throw new Refusal('tooManyRows', { maximum: rows }, this.number);
  }

  /** Undefined when the text ends before the row does. */
  private take(text: string, from: number): Taken | undefined {
    const lineEnd = text.indexOf('\n', from);
    if (lineEnd < 0) return undefined;
    const line = text.slice(from, lineEnd);
    if (line.includes('"')) return this.takeQuoted(text, from);
    return { cells: line.split(this.delimiter).map((cell) => cell.trim()), end: lineEnd + 1 };
  }

  /** Only a quote at a cell's start opens anything. An inch mark, as in `12" pan`, can mean only itself. */
  private takeQuoted(text: string, from: number): Taken | undefined {
    const cells: string[] = [];
    let hasStrayQuote = false;
    for (let at = from; at < text.length; ) {
      const start = after(this.padding, text, at);
      const close = text[start] === '"' ? closingQuote(text, start) : undefined;
      if (close === -1) return undefined;
      const end = after(this.bareCell, text, close ?? start);
      if (close !== undefined && after(this.padding, text, close + 1) === end) {
        const quoted = text.slice(start + 1, close);
        cells.push(quoted.replaceAll('""', '"').trim());
      } else {
        const cell = text.slice(start, end).trim();
        // Programs that write tabs often quote nothing, so a cell may begin with a quoted word.
        hasStrayQuote ||= close !== undefined && (this.delimiter !== '\t' || /[\t\n]/.test(cell));
        cells.push(cell);
      }
      if (text[end] === '\n') return { cells, end: end + 1, hasStrayQuote };
      at = end + 1;
    }
    return undefined;
  }
}

function after(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  pattern.test(text);
  return pattern.lastIndex;
}

/** -1 when there is none yet. */
function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}
