import { dividedBy, type Fraction, fraction, plus, times } from '@/lib/platform/money/fractions';
import { dumpLimits } from './limits';
import { Unfollowable } from './tokens';
import { comparable, fromHex, toDecimalText, toFraction, type Value } from './values';

type Operator = (...values: Value[]) => Value;

const PLACES = 10;

export const truth = (holds: boolean): Value => (holds ? '1' : '0');
export const isTrue = (value: Value): boolean => Boolean(Number(value));

function numberOf(text: string): Fraction {
  const number = toFraction(text);
  if (!number) throw new Unfollowable();
  return number;
}

/** Null in gives null out. */
function strict(work: (...texts: string[]) => Value): Operator {
  return (...values) => (values.every((value) => value !== null) ? work(...values) : null);
}

function comparison(holds: (order: number) => boolean): Operator {
  return strict((left = '', right = '') => {
    const [a, b] = [comparable(left), comparable(right)];
    const [x, y] = typeof a === typeof b ? [a, b] : [left, right];
    return truth(holds(Number(x > y) - Number(x < y)));
  });
}

function arithmetic(work: (a: Fraction, b: Fraction) => Fraction | null): Operator {
  return strict((left = '', right = '') => {
    const result = work(numberOf(left), numberOf(right));
    return result && toDecimalText(result, PLACES);
  });
}

/** Each stretch between two `%` is found once, so no pattern makes it backtrack. */
function isLike(text: string, pattern: string): boolean {
  if (pattern.length > 255) throw new Unfollowable();
  const stretches = pattern.split(/(?<!\\)%/);
  let at = 0;
  return stretches.every((stretch, index) => {
    const source = stretch.replace(/\\[%_]|[^\p{L}\d ]/gu, (sign) =>
      sign === '_' ? '.' : `\\u{${sign.codePointAt(sign.startsWith('\\') ? sign.length - 1 : 0)?.toString(16)}}`,
    );
    const finder = new RegExp(index === stretches.length - 1 ? `${source}$` : source, index === 0 ? 'isuy' : 'isug');
    finder.lastIndex = at;
    const isFound = finder.test(text);
    at = finder.lastIndex;
    return isFound;
  });
}

function joined(parts: string[], glue: string): string {
  const length = parts.reduce((all, part) => all + part.length + glue.length, 0);
  if (length > dumpLimits.characters) throw new Unfollowable();
  return parts.join(glue);
}

const isFalse = (value: Value): boolean => value !== null && !isTrue(value);
const unlessUnknown = (values: Value[], holds: boolean): Value => (values.includes(null) ? null : truth(holds));

export const operators = {
  or: (...values) => (values.some(isTrue) ? '1' : unlessUnknown(values, false)),
  and: (...values) => (values.some(isFalse) ? '0' : unlessUnknown(values, true)),
  not: strict((value = '') => truth(!isTrue(value))),
  like: strict((text = '', pattern = '') => truth(isLike(text, pattern))),
  '=': comparison((order) => order === 0),
  '<>': comparison((order) => order !== 0),
  '!=': comparison((order) => order !== 0),
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  '+': arithmetic(plus),
  '-': arithmetic((a, b) => plus(a, fraction(-b.over, b.under))),
  '*': arithmetic(times),
  '/': arithmetic((a, b) => (b.over === 0n ? null : dividedBy(a, b))),
} satisfies Record<string, Operator>;

export const functions = new Map<string, Operator>([
  ['concat', strict((...parts) => joined(parts, ''))],
  ['replace', strict((text = '', from = '', to = '') => (from ? joined(text.split(from), to) : text))],
  ['lower', strict((text = '') => text.toLowerCase())],
  ['upper', strict((text = '') => text.toUpperCase())],
  ['trim', strict((text = '') => text.trim())],
  ['unhex', strict((hex = '') => fromHex(hex))],
  ['ifnull', (value = null, other = null) => value ?? other],
  ['coalesce', (...values) => values.find((value) => value !== null) ?? null],
  [
    'round',
    strict((number = '', places = '0') => {
      if (!/^\d$/.test(places)) throw new Unfollowable();
      return toDecimalText(numberOf(number), Number(places));
    }),
  ],
]);
