import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import { slugFrom } from '@/lib/platform/text/slugs';
import { label, labelsOf } from './cells';
import type { Family } from './family';

export interface Attribute {
  name: string;
  values: string[];
  isVisible: boolean;
}

export interface Choices {
  optionNames: string[];
  /** For each variation, the values of each variant that it makes. */
  combinations: Map<Row, string[][]>;
  /** Those that every variation leaves open, and that a shopper names in the order's note. */
  open: Attribute[];
  /** Those that make no variants. */
  describing: Attribute[];
}

const keyOf = (text: string): string => text.toLowerCase();

/** By name. A variation has one value, or none where any will do. */
function attributesOf({ sheet, layout }: Family, row: Row, isVariation: boolean): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const number of layout.attributes) {
    const name = label(sheet, row, `attributeName${number}`);
    if (!name) continue;
    const column = `attributeValues${number}` as const;
    const values = isVariation ? [label(sheet, row, column) ?? []].flat() : (labelsOf(sheet, row, column) ?? []);
    attributes.set(keyOf(name), { name, values, isVisible: sheet.flag(row, `attributeVisible${number}`) ?? true });
  }
  return attributes;
}

/** Sorts a product's attributes into options and the rest. */
export function readChoices(family: Family): Choices {
  const { sheet, run, head, variations } = family;
  const ofHead = head ? attributesOf(family, head, false) : new Map<string, Attribute>();
  const ofRows = new Map(variations.map((row) => [row, attributesOf(family, row, true)]));

  const all = new Map(ofHead);
  const [named, chosen] = [new Set<string>(), new Set<string>()];
  for (const [key, attribute] of [...ofRows.values()].flatMap((attributes) => [...attributes])) {
    if (!all.has(key)) all.set(key, { ...attribute, values: [] });
    named.add(key);
    if (attribute.values.length > 0) chosen.add(key);
  }
  const open = [...all].filter(([key, { values }]) => named.has(key) && !chosen.has(key) && values.length > 1);
  if (head && open.length > 0) run.findings.ask('openAttributes');
  if (run.options.openAttributes === 'variants') for (const [key] of open.splice(0)) chosen.add(key);

  const options = [...all].filter(([key]) => chosen.has(key));
  const spellings = options.map(([key, option]) => ({ key, spell: spellingOf(option) }));
  const patterns = [...ofRows].map(([row, attributes]) => ({
    row,
    values: spellings.map(({ key, spell }) => spell(attributes.get(key)?.values[0])),
  }));
  const attributes = options.map(([, option]) => option);
  if (options.length > productLimits.options) {
    sheet.findings.error(family.first.number, 'tooManyAttributes', { maximum: productLimits.options });
  }
  return {
    optionNames: attributes.map(({ name }) => name),
    combinations: combinationsOf(family, attributes, patterns),
    open: open.map(([, attribute]) => attribute),
    describing: [...ofHead].flatMap(([key, each]) =>
      !chosen.has(key) && (each.isVisible || named.has(key)) ? each : [],
    ),
  };
}

/** Gives a variation's value as its parent spells it. Some exports have its slug instead. */
function spellingOf({ values }: Attribute): (value: string | undefined) => string | undefined {
  const known = values.slice(0, productLimits.variants);
  const byKey = new Map(known.map((value) => [keyOf(value), value]));
  let bySlug: Map<string, string> | undefined;
  return (value) => {
    if (!value || byKey.has(keyOf(value))) return value && byKey.get(keyOf(value));
    bySlug ??= new Map(known.map((each) => [slugFrom(each), each]));
    return bySlug.get(value) ?? value;
  };
}

/** A variation that leaves an option open stands for each of its values that no other variation has. */
function combinationsOf(
  { sheet, first }: Family,
  options: Attribute[],
  patterns: { row: Row; values: (string | undefined)[] }[],
): Map<Row, string[][]> {
  const taken = new Set(patterns.map(({ values }) => JSON.stringify(values)));
  const combinations = new Map<Row, string[][]>();
  let room = productLimits.variants;
  for (const { row, values } of patterns) {
    const lists = options.map((option, at) => (values[at] ? [values[at]] : option.values));
    const unknown = options.find((_option, at) => lists[at]?.length === 0);
    if (unknown) sheet.findings.error(row.number, 'noAttributeValues', { name: unknown.name });
    const size = lists.reduce((product, list) => product * Math.max(1, list.length), 1);
    if (size > room) {
      sheet.findings.error(first.number, 'tooManyVariants', { maximum: productLimits.variants });
      break;
    }
    let made = lists.reduce<string[][]>(
      (heads, list) => heads.flatMap((head) => list.map((value) => [...head, value])),
      [[]],
    );
    if (values.includes(undefined) && !unknown) {
      made = made.filter((each) => !taken.has(JSON.stringify(each)));
      for (const each of made) taken.add(JSON.stringify(each));
      sheet.findings.warn(row.number, 'variationSpread', { count: made.length });
    }
    room -= made.length;
    combinations.set(row, made);
  }
  return combinations;
}
