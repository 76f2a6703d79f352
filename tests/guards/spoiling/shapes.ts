// Walks an input's JSON Schema: to make a plain value of it, and to find each place where a value can stand.
import { z } from 'zod';

export const shapeOf = (schema) => z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any', reused: 'inline' });

const DEEPEST = 6;
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** The alternatives that a shape allows, null aside. */
export function branchesOf(shape) {
  const { anyOf = shape.oneOf, allOf, type } = shape;
  if (allOf && !type) return branchesOf(allOf[0]);
  if (anyOf) return anyOf.flatMap(branchesOf);
  return [type]
    .flat()
    .filter((one) => one !== 'null')
    .map((one) => ({ ...shape, type: one }));
}

/** With what is required and no more. `choose(path, branch)` may know better, and `turn` picks among choices. */
export function sampleOf(shape, path, choose, turn = 0) {
  const branches = branchesOf(shape);
  const branch = branches.find((one) => !('const' in one)) ?? branches[0] ?? {};
  const chosen = choose(path, branch);
  if (chosen !== undefined) return chosen;
  if ('const' in branch) return branch.const;
  if (branch.enum) return branch.enum[turn % branch.enum.length];
  const inner = (child, step) => sampleOf(child ?? {}, [...path, step], choose, turn);
  switch (branch.type) {
    case 'object':
      return Object.fromEntries((branch.required ?? []).map((key) => [key, inner(branch.properties?.[key], key)]));
    case 'array':
      return Array.from({ length: branch.minItems || 1 }, (_, at) => inner(branch.items, at));
    case 'integer':
    case 'number':
      return Math.max(1, branch.minimum ?? 1);
    case 'boolean':
      return turn % 2 === 0;
    default:
      return { date: '2026-06-15', 'date-time': '2026-06-15T12:00:00Z' }[branch.format] ?? 'sample';
  }
}

/** Each is `{ path, shape, value, put }`, where `put(other)` gives the whole input with `other` in that place. */
export function* placesIn(shape, value, choose, path = [], put = (whole) => whole) {
  if (path.length > 0) yield { path, shape, value, put };
  if (path.length >= DEEPEST) return;
  const under = (child, step, given, putChild) =>
    placesIn(child, given ?? sampleOf(child, [...path, step], choose), choose, [...path, step], putChild);

  for (const branch of branchesOf(shape)) {
    if (branch.type === 'array' && branch.items) {
      const [first, ...rest] = Array.isArray(value) ? value : [];
      yield* under(branch.items, 0, first, (item) => put([item, ...rest]));
    }
    if (branch.type !== 'object') continue;
    const holder = isObject(value) ? value : sampleOf(branch, path, choose);
    const ofRecord = () => Object.keys(holder).map((key) => [key, branch.additionalProperties ?? {}]);
    for (const [key, child] of branch.properties ? Object.entries(branch.properties) : ofRecord())
      yield* under(child, key, holder[key], (other) => put({ ...holder, [key]: other }));
  }
}

/** The nearest name in a path. */
export const fieldOf = (path) => path.findLast((step) => typeof step === 'string') ?? '';
