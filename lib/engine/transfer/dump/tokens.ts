export interface Token {
  /** A `name` is in backticks. The `end` of a statement is its delimiter. */
  kind: 'word' | 'name' | 'string' | 'hex' | 'number' | 'symbol' | 'end';
  /** A word is in lower case, and a string has lost its quotes and escapes. */
  text: string;
}

export const END: Token = { kind: 'end', text: '' };

/** SQL that MySQL may well understand, and this reader does not. */
export class Unfollowable extends Error {}

export const isSyntax = (token: Token | undefined, text: string): boolean =>
  token?.text === text && (token.kind === 'word' || token.kind === 'symbol');

/** The tokens of one statement, read from left to right. */
export abstract class Tokens {
  abstract peek(): Token;
  abstract next(): Token;

  get isAtEnd(): boolean {
    return this.peek().kind === 'end';
  }

  sees(text: string): boolean {
    return isSyntax(this.peek(), text);
  }

  /** Reads the next token if it is one of these words or symbols. */
  take(...texts: string[]): string | undefined {
    return texts.some((text) => this.sees(text)) ? this.next().text : undefined;
  }

  takeAll(...texts: string[]): string[] {
    const taken: string[] = [];
    for (let text = this.take(...texts); text; text = this.take(...texts)) taken.push(text);
    return taken;
  }

  expect(text: string): void {
    if (!this.take(text)) throw new Unfollowable();
  }

  /** A name with what qualifies it: `shop.products` is two parts. */
  path(): string[] {
    const parts: string[] = [];
    do {
      // In ANSI mode, a name is in double quotes.
      if (!['word', 'name', 'string'].includes(this.peek().kind)) throw new Unfollowable();
      parts.push(this.next().text.toLowerCase());
    } while (this.take('.'));
    return parts;
  }

  name(): string {
    return this.path().at(-1) ?? '';
  }

  /** Reads up to one of these words or symbols, or a bracket that closes, outside any bracket that it opens. */
  until(...stops: string[]): Token[] {
    const tokens: Token[] = [];
    for (let depth = 0; !this.isAtEnd; ) {
      if (depth === 0 && (this.sees(')') || stops.some((stop) => this.sees(stop)))) break;
      const token = this.next();
      if (token.kind === 'symbol') depth += Number(token.text === '(') - Number(token.text === ')');
      tokens.push(token);
    }
    return tokens;
  }

  /** Items with commas between them. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(',')) items.push(read());
    return items;
  }
}

export class TokenList extends Tokens {
  private at = 0;

  constructor(private readonly tokens: Token[]) {
    super();
  }

  peek(): Token {
    return this.tokens[this.at] ?? END;
  }

  next(): Token {
    return this.tokens[this.at++] ?? END;
  }
}
