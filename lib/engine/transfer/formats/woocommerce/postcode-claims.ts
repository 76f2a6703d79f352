import { isException } from '@/lib/engine/tax/area';

/** The postcodes that a pattern takes in, as the first and the last in alphabetical order. */
interface Span {
  pattern: string;
  first: string;
  last: string;
}

const AFTER_ALL = '\uffff';

export const isOnePostcode = (pattern: string): boolean => /^[A-Z\d]+$/.test(pattern);

function spanOf(pattern: string): Span {
  const [first = '', last = first] = pattern.replace('*', '').split('...');
  return { pattern, first, last: isOnePostcode(pattern) ? last : last + AFTER_ALL };
}

/** The postcodes of one place that have their rate already. */
export class PostcodeClaims {
  private isWhole = false;
  private readonly singles = new Set<string>();
  private readonly spans: Span[] = [];

  /** What a rate leaves out has been claimed before it, so its exceptions need no record. */
  add(postcodes: string[]): void {
    const wanted = postcodes.filter((pattern) => !isException(pattern));
    this.isWhole ||= wanted.length === 0;
    for (const pattern of wanted) {
      if (isOnePostcode(pattern)) this.singles.add(pattern);
      else this.spans.push(spanOf(pattern));
    }
  }

  /** A later rate's patterns, less what is claimed. Undefined when nothing is left of it. */
  leave(postcodes: string[]): string[] | undefined {
    if (this.isWhole) return undefined;
    const wanted = postcodes.filter((pattern) => !isException(pattern));
    const left = wanted.map(spanOf).filter((span) => !this.covers(span));
    if (wanted.length > 0 && left.length === 0) return undefined;

    const wide = wanted.length > 0 ? left.filter(({ pattern }) => !isOnePostcode(pattern)) : [spanOf('*')];
    const meets = (first: string, last: string): boolean => wide.some((own) => own.first <= last && first <= own.last);
    const singles = wide.length > 0 ? [...this.singles].filter((postcode) => meets(postcode, postcode)) : [];
    const spans = wide.length > 0 ? this.spans.filter(({ first, last }) => meets(first, last)) : [];
    const exceptions = [...singles, ...spans.map(({ pattern }) => pattern)].map((pattern) => `!${pattern}`);
    return [...new Set([...left.map(({ pattern }) => pattern), ...postcodes.filter(isException), ...exceptions])];
  }

  private covers({ pattern, first, last }: Span): boolean {
    return this.singles.has(pattern) || this.spans.some((span) => span.first <= first && last <= span.last);
  }
}
