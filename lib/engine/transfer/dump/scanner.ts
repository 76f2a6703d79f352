import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits } from '@/lib/engine/transfer/limits';
import { END, type Token, Tokens } from './tokens';

const SPACE = /[\s\cZ]+/y;
const LINE = /[^\r\n]*/y;
/** MySQL runs what these enclose. No version is as high as the one that MariaDB gives its sandbox marker. */
const CONDITIONAL = /\/\*!(?!999999)\d{0,6}/y;
const HEX = /0x([\da-f]+)\b|x'([\da-f]*)'/iy;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?![\w$.])/iy;
const WORD = /[\w$@\u0080-\uffff]+/y;
const SYMBOL = /<=>|<>|[<>!:]=|&&|\|\||./sy;
const QUOTE_OR_ESCAPE = /['"`\\]/g;
const ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  n: '\n',
  r: '\r',
  t: '\t',
  Z: '\x1a',
  '%': '\\%',
  _: '\\_',
};
/** Longer than anything that is recognised by its first characters. */
const MARGIN = 32;

/**
 * Turns a stream of SQL into tokens. `advance` makes sure that a whole row or statement is in memory, so reading one
 * never waits, and never sees where a chunk ended.
 */
export class Scanner extends Tokens {
  hasBackslashEscapes = true;
  private delimiter = ';';
  private landmarks = landmarksFor(';');
  private text = '';
  private at = 0;
  private start = 0;
  private peeked?: { token: Token; from: number };
  private isInConditional = false;
  private isDrained = false;
  private lineEnd?: string;
  private lines = 1;
  private nextLineEnd = -1;

  constructor(
    private readonly chunks: AsyncIterator<string>,
    private readonly longest: number,
  ) {
    super();
  }

  /** The line that has been reached. */
  get line(): number {
    const at = this.peeked?.from ?? this.at;
    while (this.nextLineEnd >= 0 && this.nextLineEnd < at) {
      this.lines += 1;
      this.nextLineEnd = this.text.indexOf(this.lineEnd ?? '\n', this.nextLineEnd + 1);
    }
    return this.lines;
  }

  /** Begins a row or a statement. Only what it returns, if anything, need be awaited. */
  advance(): Promise<void> | undefined {
    this.at = this.peeked?.from ?? this.at;
    this.peeked = undefined;
    this.start = this.at;
    return this.isDrained || this.text.length - this.at > this.longest + MARGIN ? undefined : this.fill();
  }

  /** Passes what lies between statements, and says whether another follows. */
  async findStatement(): Promise<boolean> {
    for (;;) {
      await this.advance();
      if (this.at >= this.text.length) return false;
      if (this.text.startsWith(this.delimiter, this.at)) this.at += this.delimiter.length;
      else if (this.text.startsWith('--', this.at)) this.restOfLine();
      else if (!this.passBlank()) return true;
    }
  }

  restOfLine(): string {
    const line = this.match(LINE)?.[0] ?? '';
    this.checkLength();
    return line;
  }

  setDelimiter(delimiter: string): void {
    if (!/^[^\s'"`\\]{1,15}$/.test(delimiter)) throw this.unreadable();
    this.delimiter = delimiter;
    this.landmarks = landmarksFor(delimiter);
  }

  peek(): Token {
    if (this.peeked) return this.peeked.token;
    while (this.passBlank());
    const from = this.at;
    const token = this.readToken();
    this.checkLength();
    this.peeked = { token, from };
    return token;
  }

  next(): Token {
    const token = this.peek();
    if (token !== END) this.peeked = undefined;
    return token;
  }

  /** Passes the rest of a statement of any length, and keeps none of it. */
  async skipStatement({ mayHoldInserts }: { mayHoldInserts: boolean }): Promise<void> {
    for (let quote: string | undefined; ; ) {
      const filling = this.advance();
      if (filling) await filling;
      const found = this.search(quote ? QUOTE_OR_ESCAPE : this.landmarks);
      if (found === undefined) continue;
      if (quote) {
        this.at += found === '\\' && this.escapesIn(quote) ? 2 : 1;
        if (found === quote) quote = undefined;
      } else if (found === this.delimiter) return;
      else if (`'"\``.includes(found)) {
        quote = found;
        this.at += 1;
      } else if (!mayHoldInserts && /^insert/i.test(found)) throw this.unreadable();
      else {
        await this.advance();
        if (!this.passBlank()) this.at += 1;
      }
    }
  }

  /** Never quotes the dump, where anything may be a card's number. */
  unreadable(): Refusal {
    return new Refusal('dumpUnreadable', {}, this.line);
  }

  private async fill(): Promise<void> {
    void this.line;
    const pieces = [this.text.slice(this.at)];
    for (let length = 0; length < this.longest + 2 * MARGIN && !this.isDrained; ) {
      const { done, value } = await this.chunks.next();
      this.isDrained = done === true;
      if (!done) length += value.length;
      if (!done) pieces.push(value);
    }
    this.text = pieces.join('');
    this.at = 0;
    this.start = 0;
    this.lineEnd ??= this.text.includes('\r') && !this.text.includes('\n') ? '\r' : '\n';
    this.nextLineEnd = this.text.indexOf(this.lineEnd);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Moves to the next match, or as far as is safe if more must be read first. */
  private search(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    const safe = this.isDrained ? this.text.length : this.text.length - MARGIN;
    if (!match && this.isDrained) throw this.ranOut();
    this.at = Math.min(match?.index ?? safe, safe);
    return match && match.index < safe ? match[0] : undefined;
  }

  private checkLength(): void {
    if (this.at - this.start > this.longest) throw this.tooLong();
  }

  private tooLong(): Refusal {
    return new Refusal('dumpRowTooLong', { megabytes: importLimits.rowMegabytes }, this.line);
  }

  private ranOut(): Refusal {
    const isTooLong = !this.isDrained || this.text.length - this.start > this.longest;
    return isTooLong ? this.tooLong() : new Refusal('dumpTruncated', {}, this.line);
  }

  /** Passes one stretch of space or one comment. */
  private passBlank(): boolean {
    const { text, at } = this;
    const first = text[at];
    if (first === '#' || (first === '-' && /^--(\s|$)/.test(text.slice(at, at + 3)))) this.restOfLine();
    else if (first === '*' && text[at + 1] === '/' && this.isInConditional) {
      this.isInConditional = false;
      this.at += 2;
    } else if (first === '/' && text[at + 1] === '*') this.passComment();
    else if (first !== undefined && (first <= ' ' || first > '~')) this.match(SPACE);
    return this.at > at;
  }

  private passComment(): void {
    if (this.match(CONDITIONAL)) {
      this.isInConditional = true;
      return;
    }
    const end = this.text.indexOf('*/', this.at + 2);
    if (end < 0) throw this.ranOut();
    this.at = end + 2;
  }

  private readToken(): Token {
    const first = this.text[this.at];
    if (first === undefined) throw this.ranOut();
    if (this.text.startsWith(this.delimiter, this.at)) return END;
    if (first === "'" || first === '"') return { kind: 'string', text: this.readQuoted(first) };
    if (first === '`') return { kind: 'name', text: this.readQuoted(first) };
    if (first === ',' || first === '(' || first === ')') {
      this.at += 1;
      return { kind: 'symbol', text: first };
    }
    const hex = '0xX'.includes(first) && this.match(HEX);
    if (hex) return { kind: 'hex', text: hex[1] ?? hex[2] ?? '' };
    const number = this.match(NUMBER);
    if (number) return { kind: 'number', text: number[0] };
    const word = this.match(WORD);
    return word
      ? { kind: 'word', text: word[0].toLowerCase() }
      : { kind: 'symbol', text: this.match(SYMBOL)?.[0] ?? '' };
  }

  private escapesIn(quote: string): boolean {
    return this.hasBackslashEscapes && quote !== '`';
  }

  private readQuoted(quote: string): string {
    const { text } = this;
    let value = '';
    for (let from = this.at + 1; ; ) {
      QUOTE_OR_ESCAPE.lastIndex = from;
      if (!QUOTE_OR_ESCAPE.test(text)) throw this.ranOut();
      const after = QUOTE_OR_ESCAPE.lastIndex;
      const [found, following = ''] = [text[after - 1], text[after]];
      const isEscape = found === '\\' && this.escapesIn(quote);
      value += text.slice(from, isEscape || found === quote ? after - 1 : after);
      from = after;
      if (isEscape || (found === quote && following === quote)) {
        value += ESCAPES[following] ?? following;
        from += 1;
      } else if (found === quote) {
        this.at = after;
        return value;
      }
    }
  }
}

/** All that matters in a statement that is skipped. An INSERT inside another shows that a delimiter is missing. */
function landmarksFor(delimiter: string): RegExp {
  const literal = delimiter.replace(
    /[^\w]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new RegExp(`${literal}|['"\`#]|--|/\\*|\\*/|\\b(?:INSERT INTO|insert into)\\b`, 'g');
}
