import { dumpLimits } from './limits';
import { functions, operators, truth } from './operators';
import { type Token, TokenList, type Tokens, Unfollowable } from './tokens';
import { comparable, fromHex, type Value } from './values';

export interface Expression {
  of(row: Value[]): Value;
  /** Where it is a column and nothing more: that column's place in a row. */
  slot?: number;
  isConstant?: boolean;
  /** Where it can hold only for rows that have one of these values in this column. */
  narrows?: { slot: number; values: Value[] };
}

/** What names mean in a statement. Each may throw `Unfollowable`. */
export interface Names {
  slotOf(column: string): number;
  /** Such as `now` or `@id`. */
  meaningOf(word: string): Value | undefined;
  /** Reads and runs a subquery, from after its SELECT. */
  select(tokens: Tokens): Value[];
}

type OperatorName = keyof typeof operators;

const CONSTANTS = new Map<string, Value>([
  ['null', null],
  ['true', '1'],
  ['false', '0'],
]);
const CHARACTER_SET = /^(n|_(binary|ascii|latin\d|utf8\w*|cp\d+))$/;

const constant = (value: Value): Expression => ({ of: () => value, isConstant: true });

function applied(operator: (...values: Value[]) => Value, ...operands: Expression[]): Expression {
  const of = (row: Value[]): Value => operator(...operands.map((operand) => operand.of(row)));
  return operands.every(({ isConstant }) => isConstant) ? constant(of([])) : { of };
}

export function expressionOf(tokens: Token[], names: Names): Expression {
  const list = new TokenList(tokens);
  const expression = new Parser(list, names).disjunction();
  if (!list.isAtEnd) throw new Unfollowable();
  return expression;
}

/** Nearly every value of a dump is one literal, which needs no parser. */
export function constantIn(tokens: Token[], names: Names): Value {
  const [first] = tokens;
  if (tokens.length === 1 && (first?.kind === 'string' || first?.kind === 'number')) return first.text;
  return expressionOf(tokens, names).of([]);
}

/** One method for each level of precedence, the loosest first. */
class Parser {
  private size = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly names: Names,
  ) {}

  disjunction(): Expression {
    return this.chain(['or'], () => this.chain(['and'], () => this.negation()));
  }

  private grow(): void {
    if (++this.size > dumpLimits.operators) throw new Unfollowable();
  }

  private chain(signs: OperatorName[], operand: () => Expression): Expression {
    let left = operand();
    for (let sign = this.take(signs); sign; sign = this.take(signs)) {
      const right = operand();
      const narrows = sign === 'and' ? (left.narrows ?? right.narrows) : undefined;
      left = { ...applied(operators[sign], left, right), narrows };
    }
    return left;
  }

  private take(signs: OperatorName[]): OperatorName | undefined {
    const sign = signs.find((each) => this.tokens.take(each));
    if (sign) this.grow();
    return sign;
  }

  private negation(): Expression {
    return this.take(['not']) ? applied(operators.not, this.negation()) : this.predicate();
  }

  private predicate(): Expression {
    const { tokens } = this;
    const left = this.sum();
    const sign = this.take(['=', '<>', '!=', '<', '<=', '>', '>=']);
    if (sign) {
      const right = this.sum();
      const isLookup = sign === '=' && right.isConstant;
      return {
        ...applied(operators[sign], left, right),
        narrows: isLookup ? narrowing(left, [right.of([])]) : undefined,
      };
    }
    const isNullTest = tokens.take('is');
    const isNegated = tokens.take('not');
    const test = isNullTest ? this.nullTest(left) : this.wordedTest(left);
    if (!test && isNegated) throw new Unfollowable();
    return test && isNegated ? applied(operators.not, test) : (test ?? left);
  }

  private nullTest(left: Expression): Expression {
    this.tokens.expect('null');
    return applied((value) => truth(value === null), left);
  }

  private wordedTest(left: Expression): Expression | undefined {
    const { tokens } = this;
    if (tokens.take('like')) return applied(operators.like, left, this.sum());
    if (tokens.take('between')) {
      const low = applied(operators['>='], left, this.sum());
      tokens.expect('and');
      return applied(operators.and, low, applied(operators['<='], left, this.sum()));
    }
    if (!tokens.take('in')) return undefined;
    tokens.expect('(');
    const values = tokens.take('select') ? this.names.select(tokens) : tokens.list(() => this.constant());
    tokens.expect(')');
    const known = new Set(values.map((value) => (value === null ? null : comparable(value))));
    const otherwise = known.has(null) ? null : '0';
    const isIn = (value: Value = null): Value =>
      value === null ? null : known.has(comparable(value)) ? '1' : otherwise;
    return { ...applied(isIn, left), narrows: narrowing(left, values) };
  }

  private constant(): Value {
    const item = this.sum();
    if (!item.isConstant) throw new Unfollowable();
    return item.of([]);
  }

  private sum(): Expression {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.term()));
  }

  private term(): Expression {
    const { tokens } = this;
    const sign = this.take(['-', '+']);
    if (sign) return applied(operators[sign], constant('0'), this.term());
    if (tokens.take('(')) return this.bracket();
    const { kind } = tokens.peek();
    if (kind === 'word' || kind === 'name') return this.named();
    const { text } = tokens.next();
    if (kind === 'hex') return constant(fromHex(text));
    if (kind === 'number' || kind === 'string') return constant(text);
    throw new Unfollowable();
  }

  private bracket(): Expression {
    this.grow();
    const values = this.tokens.take('select') ? this.names.select(this.tokens) : undefined;
    if (values && values.length > 1) throw new Unfollowable();
    const inner = values ? constant(values[0] ?? null) : this.disjunction();
    this.tokens.expect(')');
    return inner;
  }

  private named(): Expression {
    const { tokens, names } = this;
    const isWord = tokens.peek().kind === 'word';
    const name = tokens.name();
    if (isWord && CHARACTER_SET.test(name) && ['string', 'hex'].includes(tokens.peek().kind)) return this.term();
    if (isWord && tokens.take('(')) return this.call(name);
    const value = CONSTANTS.has(name) ? CONSTANTS.get(name) : names.meaningOf(name);
    if (isWord && value !== undefined) return constant(value);
    const slot = names.slotOf(name);
    return { of: (row) => row[slot] ?? null, slot };
  }

  private call(name: string): Expression {
    const { tokens } = this;
    this.grow();
    const operands = tokens.sees(')') ? [] : tokens.list(() => this.disjunction());
    const isConversion = name === 'convert' && tokens.take('using') && tokens.name();
    tokens.expect(')');
    const [first] = operands;
    if (first && isConversion) return first;
    const [operator, value] = [functions.get(name), this.names.meaningOf(name)];
    if (first && operator && operands.length <= dumpLimits.operators) return applied(operator, ...operands);
    if (first || value === undefined) throw new Unfollowable();
    return constant(value);
  }
}

function narrowing({ slot }: Expression, values: Value[]): Expression['narrows'] {
  return slot === undefined ? undefined : { slot, values };
}
