import { z } from 'zod';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type FieldIssue, invalidField, isProblem, MOST_ISSUES, Problem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { readBySlug } from './catalogue-names';
import {
  type Condition,
  type Group,
  isCatalogueType,
  itemsOf,
  leavesOf,
  limits,
  mapLeaves,
  type Operand,
  type Operator,
  operands,
  operatorsOf,
  type TagType,
} from './grammar';
import { type Rule, toRule } from './rules';
import type { segmentTargets } from './schema';
import { readTags } from './tags/read-tags';
import { itemInputs, operand } from './tags/value-input';

/** A group or a condition, before it is known which. One shape, since a union would not say which field is at fault. */
interface Node {
  match?: Group['match'];
  conditions?: Node[];
  tag?: string;
  operator?: Operator;
  value?: Operand;
}

const match = z.enum(['all', 'any']).describe('AND or OR');
export const operator = z.enum(Object.keys(operands) as [Operator, ...Operator[]]);

function nodesAt(depth: number): z.ZodType<Node[], Node[]> {
  const conditions = depth < limits.depth ? nodesAt(depth + 1) : z.never('groupsTooDeep');
  const node = z.object({ match, conditions, tag: z.string().max(120), operator, value: operand }).partial();
  return z.array(node).min(1, 'emptyGroup').max(limits.conditions);
}

export const expressionInput = z
  .object({ match, conditions: nodesAt(1) })
  .describe('Each of `conditions` is either `{tag, operator, value}` or a further group');

function toGroup({ match, conditions = [] }: Node, path: string): Group<Node> {
  if (!match) throw invalidField(`${path}.match`, 'required');
  return {
    match,
    conditions: conditions.map(({ conditions: inner, ...node }, at) =>
      inner ? toGroup({ ...node, conditions: inner }, `${path}.conditions.${at}`) : node,
    ),
  };
}

const years = z.int().min(0).max(limits.years);

function operandInput(type: TagType, operator: Operator): z.ZodType<Operand> | undefined {
  if (type === 'boolean') return undefined;
  return {
    none: undefined,
    one: itemInputs[type],
    several: z.array(itemInputs[type]).min(1, 'chooseSome').max(limits.values),
    days: z.int().min(0).max(limits.days),
    years: z.tuple([years, years]).refine(([from, to]) => from <= to, 'yearsInOrder'),
  }[operands[operator]];
}

function toCondition({ tag = '', operator, value }: Node, type: TagType | undefined, path: string): Condition {
  if (!type) throw invalidField(`${path}.tag`, tag ? 'unknownCustomerTag' : 'required', { code: tag });
  if (!operator || !operatorsOf[type].includes(operator))
    throw invalidField(`${path}.operator`, 'oneOf', { choices: operatorsOf[type].join(', ') });
  const input = operandInput(type, operator);
  return { tag, operator, ...(input && { value: validate(input, value, `${path}.value`) }) };
}

type Target = Pick<typeof segmentTargets.$inferInsert, 'productId' | 'categoryId' | 'manufacturerId' | 'tagId'>;

const targetColumns = { products: 'productId', categories: 'categoryId', manufacturers: 'manufacturerId' } as const;

export interface CheckedExpression {
  /** As it is stored. */
  expression: Group;
  /** Each one's place is its slot. */
  targets: Target[];
  rule: Rule;
}

/** Names every condition that is at fault, and not only the first. */
export async function checkExpression(
  context: StoreContext,
  input: z.output<typeof expressionInput>,
): Promise<CheckedExpression> {
  const given = toGroup(input, 'expression');
  const leaves = leavesOf(given);
  if (leaves.length > limits.conditions)
    throw invalidField('expression', 'tooManyConditions', { maximum: limits.conditions });
  const codes = [...new Set(leaves.map(({ tag = '' }) => tag))];
  const tags = await readTags(context, codes);
  const slugs = leaves.flatMap(({ value }) => itemsOf(value).map((item) => String(item).trim().toLowerCase()));
  const named = await readBySlug(context, slugs);

  const targets: Target[] = codes.map((code) => ({ tagId: tags.get(code)?.id })).filter(({ tagId }) => tagId);
  function withSlots(node: Node, path: string): Condition {
    const type = tags.get(node.tag ?? '')?.type;
    const condition = toCondition(node, type, path);
    if (!type || !isCatalogueType(type) || !condition.value) return condition;
    const value = [...new Set(itemsOf(condition.value))].map((slug) => {
      const target = named.find((one) => one.type === type && one.slug === slug);
      if (!target) throw invalidField(`${path}.value`, 'unknownInSegment', { slug });
      return targets.push({ [targetColumns[type]]: target.id }) - 1;
    });
    return { ...condition, value };
  }

  const issues: FieldIssue[] = [];
  const expression = mapLeaves<Node, Condition>(given, (node, path) => {
    try {
      return withSlots(node, `expression.${path}`);
    } catch (error) {
      if (!isProblem(error, 'invalid_input')) throw error;
      issues.push(...(error.options.issues ?? []));
      return { match: 'any', conditions: [] };
    }
  });
  if (issues.length > 0) throw new Problem('invalid_input', { issues: issues.slice(0, MOST_ISSUES) });
  const slots = targets.flatMap((target) => Object.values(target).map(String));
  return { expression, targets, rule: toRule(expression, slots, tags) };
}
