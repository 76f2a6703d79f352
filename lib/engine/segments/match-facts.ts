// The twin of `match-in-sql.ts`, for one shopper. A test holds the two to the same answers.

import type { Facts } from './facts';
import { isGroup, itemsOf, type TagValue } from './grammar';
import type { Rule, Test } from './rules';

const DAY_MS = 86_400_000;

const daysFrom = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS;

/** Someone born on 29 February is a year older on 1 March. */
const fullYears = (from: string, to: string): number =>
  Math.floor((Number(to.replaceAll('-', '')) - Number(from.replaceAll('-', ''))) / 10_000);

const isBetween = (value: number, from: unknown, to: unknown): boolean => value >= Number(from) && value <= Number(to);

const opposites = {
  isNot: 'is',
  lacks: 'contains',
  notWithinDays: 'withinDays',
  isNoneOf: 'isAnyOf',
  includesNone: 'includesAny',
  isEmpty: 'isSet',
} as const;

type Affirmed = Omit<Test, 'operator'> & { operator: Exclude<Test['operator'], keyof typeof opposites> };

const isNegative = (operator: string): operator is keyof typeof opposites => operator in opposites;

/** A negative operator is the exact opposite of a positive one, so it matches a shopper who has no value. */
export function affirmed({ operator, ...test }: Test): [test: Affirmed, isNegated: boolean] {
  return isNegative(operator) ? [{ ...test, operator: opposites[operator] }, true] : [{ ...test, operator }, false];
}

function holds({ tag, operator, value }: Affirmed, fact: TagValue, today: string): boolean {
  const text = String(fact);
  switch (operator) {
    case 'is':
      return tag.type === 'text' || tag.type === 'date' ? fact === value : Number(fact) === Number(value);
    case 'contains':
      return text.includes(String(value));
    case 'atLeast':
      return Number(fact) >= Number(value);
    case 'atMost':
      return Number(fact) <= Number(value);
    case 'above':
      return Number(fact) > Number(value);
    case 'below':
      return Number(fact) < Number(value);
    case 'before':
      return text < String(value);
    case 'after':
      return text > String(value);
    case 'withinDays':
      return isBetween(daysFrom(text, today), 0, value);
    case 'inNextDays':
      return isBetween(daysFrom(today, text), 0, value);
    case 'yearsAgo':
      return isBetween(fullYears(text, today), itemsOf(value)[0], itemsOf(value)[1]);
    case 'anniversaryThisMonth':
      return text.slice(5, 7) === today.slice(5, 7);
    case 'isTrue':
      return fact === true;
    case 'isFalse':
      return fact === false;
    case 'isAnyOf':
      return itemsOf(value).includes(text);
    case 'includesAny':
      return itemsOf(value).some((item) => itemsOf(fact).includes(item));
    case 'includesAll':
      return itemsOf(value).every((item) => itemsOf(fact).includes(item));
    case 'isSet':
      return !Array.isArray(fact) || fact.length > 0;
  }
}

export interface Known {
  facts: Facts;
  /** In the store's time zone. */
  today: string;
  isGuest: boolean;
}

/** Pure. Nobody knows whether a guest has ordered before, so a condition on such a tag fails whichever way it asks. */
export function matchesFacts({ match, conditions }: Rule, known: Known): boolean {
  function passes(node: Rule | Test): boolean {
    if (isGroup(node)) return matchesFacts(node, known);
    if (known.isGuest && !node.tag.isForGuests) return false;
    const [test, isNegated] = affirmed(node);
    const fact = known.facts.get(node.tag.code) ?? null;
    return (fact !== null && holds(test, fact, known.today)) !== isNegated;
  }
  return match === 'all' ? conditions.every(passes) : conditions.some(passes);
}
