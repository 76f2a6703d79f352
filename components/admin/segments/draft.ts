// An expression while it is being built: its values are as they were typed.

import { splitLines } from '@/components/admin/form/field-errors';
import type { Choice } from '@/components/ui/fields';
import {
  type Condition,
  type Group,
  isGroup,
  itemsOf,
  type Operand,
  type Operator,
  operands,
  operatorsOf,
  type TagType,
} from '@/lib/engine/segments/grammar';
import { fromTyped, toTyped } from '@/lib/platform/i18n/numbers';
import { parseTypedAmount, toTypedAmount } from '@/lib/platform/money/amounts';
import { numberOrText } from './typed-number';

export interface DraftCondition {
  key: number;
  /** Blank until one is chosen. */
  tag: string;
  type: TagType;
  operator: Operator;
  typed: string;
  /** The end of a span of years. */
  typedTo: string;
  picked: Choice[];
  /** How many of the things that it named have been deleted. */
  lost: number;
}

export interface DraftGroup {
  key: number;
  match: Group['match'];
  conditions: DraftNode[];
}

export type DraftNode = DraftGroup | DraftCondition;

/** How numbers are typed. */
export interface Notation {
  language: string;
  currency: string;
}

/** A condition with what is needed to show it. */
export interface Described extends Condition {
  type: TagType;
  names?: string[];
  lost?: number;
}

let lastKey = 0;

function nextKey(): number {
  lastKey += 1;
  return lastKey;
}

export function blankCondition(tag = '', type: TagType = 'text', key = nextKey()): DraftCondition {
  return { key, tag, type, operator: operatorsOf[type][0], typed: '', typedTo: '', picked: [], lost: 0 };
}

export const blankGroup = (match: Group['match']): DraftGroup => ({
  key: nextKey(),
  match,
  conditions: [blankCondition()],
});

/** Its values are picked by name, where the others are typed. */
export const isPicked = ({ type, operator }: Pick<Described, 'type' | 'operator'>): boolean =>
  operands[operator] === 'several' && type !== 'integers';

function typedOf({ type, operator, value = '' }: Described, { language, currency }: Notation): string[] {
  if (operands[operator] === 'years') return itemsOf(value).map(String);
  if (type === 'amount') return [toTypedAmount(Number(value), currency, language)];
  if (type === 'decimal') return [toTyped(String(value), language)];
  return [Array.isArray(value) ? value.join(', ') : String(value)];
}

export function toDraft({ match, conditions }: Group<Described>, notation: Notation): DraftGroup {
  function draftOf(condition: Described): DraftCondition {
    const { tag, type, operator, value, names = [], lost = 0 } = condition;
    const blank = { ...blankCondition(tag, type), operator, lost };
    if (isPicked(condition))
      return {
        ...blank,
        picked: itemsOf(value).map((item, at) => ({ value: `${item}`, label: names[at] ?? `${item}` })),
      };
    const [typed = '', typedTo = ''] = typedOf(condition, notation);
    return { ...blank, typed, typedTo };
  }
  return {
    ...{ match, key: nextKey() },
    conditions: conditions.map((node) => (isGroup(node) ? toDraft(node, notation) : draftOf(node))),
  };
}

/** Null for an amount or a decimal that cannot be read. Any other fault is for the server to name. */
export function operandOf(draft: DraftCondition, { language, currency }: Notation): Operand | undefined | null {
  const { type, operator, picked, typedTo } = draft;
  const typed = draft.typed.trim();
  switch (operands[operator]) {
    case 'none':
      return undefined;
    case 'days':
      return numberOrText(typed);
    case 'years':
      return [typed, typedTo].map(numberOrText);
    case 'several':
      return isPicked(draft) ? picked.map(({ value }) => value) : splitLines(typed).map(numberOrText);
    case 'one':
      if (typed && type === 'amount') return parseTypedAmount(typed, currency, language);
      if (typed && type === 'decimal') return fromTyped(typed, language);
      return type === 'integer' ? numberOrText(typed) : typed;
  }
}

export function toExpression({ match, conditions }: DraftGroup, notation: Notation): Group {
  return {
    match,
    conditions: conditions.map((node) =>
      'conditions' in node
        ? toExpression(node, notation)
        : { tag: node.tag, operator: node.operator, value: operandOf(node, notation) ?? undefined },
    ),
  };
}

/** By node, so that an error stays with its condition as others come and go, and goes once that is changed. */
export function errorsByNode(root: DraftGroup, errors: Record<string, string>): Map<DraftNode, string> {
  function nodeAt(node: DraftNode, [name, at, ...deeper]: string[]): DraftNode {
    const inner = name === 'conditions' && 'conditions' in node ? node.conditions[Number(at)] : undefined;
    return inner ? nodeAt(inner, deeper) : node;
  }
  const own = Object.entries(errors).filter(([path]) => path.startsWith('expression'));
  return new Map(own.map(([path, message]) => [nodeAt(root, path.split('.').slice(1)), message]));
}
