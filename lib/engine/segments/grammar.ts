// What tags and expressions are made of. The builder loads this in the browser, so it imports nothing.

/** What staff can define. */
export const customTagTypes = ['text', 'integer', 'integers', 'decimal', 'date', 'boolean'] as const;
export const catalogueTypes = ['products', 'categories', 'manufacturers'] as const;
export const tagTypes = [...customTagTypes, 'amount', 'country', 'gender', ...catalogueTypes] as const;

export type TagType = (typeof tagTypes)[number];
export type CatalogueType = (typeof catalogueTypes)[number];

export const isCatalogueType = (type: TagType): type is CatalogueType => catalogueTypes.some((one) => one === type);

export const builtInCodes = [
  'cartTotal',
  'productsInCart',
  'productsInWishList',
  'productsViewed',
  'categoriesViewed',
  'manufacturersViewed',
  'lastSearch',
  'orderCount',
  'lastOrder',
  'lastSignIn',
  'country',
  'birthDate',
  'gender',
] as const;
export type BuiltInCode = (typeof builtInCodes)[number];

export const isBuiltIn = (code: string): code is BuiltInCode => builtInCodes.some((one) => one === code);

export const genders = ['female', 'male', 'other'] as const;

export const limits = {
  /** Of groups, the outermost included. */
  depth: 4,
  conditions: 40,
  /** In one condition. */
  values: 50,
  /** In a customer's list of whole numbers. */
  items: 500,
  text: 500,
  days: 36_500,
  years: 150,
  tags: 100,
};

/** What each operator compares with: nothing, one value of the tag's type, several, or a span of time. */
export const operands = {
  is: 'one',
  isNot: 'one',
  contains: 'one',
  lacks: 'one',
  atLeast: 'one',
  atMost: 'one',
  above: 'one',
  below: 'one',
  before: 'one',
  after: 'one',
  withinDays: 'days',
  notWithinDays: 'days',
  inNextDays: 'days',
  yearsAgo: 'years',
  anniversaryThisMonth: 'none',
  isTrue: 'none',
  isFalse: 'none',
  isAnyOf: 'several',
  isNoneOf: 'several',
  includesAny: 'several',
  includesAll: 'several',
  includesNone: 'several',
  isSet: 'none',
  isEmpty: 'none',
} as const;
export type Operator = keyof typeof operands;

const presence = ['isSet', 'isEmpty'] as const;
const ordering = ['atLeast', 'atMost', 'above', 'below', 'is', 'isNot'] as const;
const choosing = ['isAnyOf', 'isNoneOf', ...presence] as const;
const including = ['includesAny', 'includesAll', 'includesNone', ...presence] as const;

/** The likeliest first. */
export const operatorsOf: Record<TagType, readonly [Operator, ...Operator[]]> = {
  text: ['contains', 'lacks', 'is', 'isNot', ...presence],
  integer: [...ordering, ...presence],
  decimal: [...ordering, ...presence],
  amount: ordering,
  date: [
    'withinDays',
    'notWithinDays',
    'inNextDays',
    'yearsAgo',
    'anniversaryThisMonth',
    'before',
    'after',
    'is',
    ...presence,
  ],
  boolean: ['isTrue', 'isFalse', ...presence],
  country: choosing,
  gender: choosing,
  integers: including,
  products: including,
  categories: including,
  manufacturers: including,
};

/** A decimal is a string, and so is a date. */
export type Operand = string | number | (string | number)[];
export type TagValue = Operand | boolean;

export interface Condition {
  tag: string;
  operator: Operator;
  value?: Operand;
}

export interface Group<Leaf = Condition> {
  match: 'all' | 'any';
  conditions: (Group<Leaf> | Leaf)[];
}

export const isGroup = <Leaf extends object>(node: Group<Leaf> | Leaf): node is Group<Leaf> => 'conditions' in node;

export function leavesOf<Leaf extends object>({ conditions }: Group<Leaf>): Leaf[] {
  return conditions.flatMap((node) => (isGroup(node) ? leavesOf(node) : [node]));
}

/** `path` is the leaf's place under the group, such as `conditions.1.conditions.0`. */
export function mapLeaves<From extends object, To>(
  { match, conditions }: Group<From>,
  change: (leaf: From, path: string) => To | Group<To>,
  under = '',
): Group<To> {
  return {
    match,
    conditions: conditions.map((node, at) =>
      isGroup(node) ? mapLeaves(node, change, `${under}conditions.${at}.`) : change(node, `${under}conditions.${at}`),
    ),
  };
}

export const itemsOf = (value: TagValue | null | undefined): (string | number)[] => (Array.isArray(value) ? value : []);

/** Texts are compared without case. This is the only folding, since PostgreSQL's depends on its locale. */
export const folded = (text: string): string => text.normalize('NFC').toLowerCase();
