import type { FieldIssue } from '@/lib/platform/operations/problem';
import type { FieldOwner, FieldRule, StoreFields } from '@/lib/platform/operations/store-fields';
import { faultInLength } from './judge';

/** What the engine itself asks of a field. A rule can only ask for more. */
export interface Bounds {
  isRequired: boolean;
  minLength: number;
  maxLength: number;
  /** A store cannot change whether it is required. */
  isSettled: boolean;
}

const needed = (maxLength: number, minLength = 1): Bounds => ({
  ...{ minLength, maxLength },
  isRequired: true,
  isSettled: true,
});
const optional = (maxLength: number): Bounds => ({ isRequired: false, minLength: 1, maxLength, isSettled: false });

export const standardFields = {
  customer: { firstName: needed(100), lastName: needed(100), email: needed(254), password: needed(200, 8) },
  address: {
    firstName: needed(100),
    lastName: needed(100),
    company: optional(100),
    street: needed(200),
    street2: optional(200),
    city: needed(100),
    // Its country says whether there is one.
    postcode: { ...optional(20), isSettled: true },
    phone: optional(40),
  },
  order: { note: optional(2000) },
  product: {
    name: needed(255),
    description: optional(200_000),
    model: optional(255),
    manufacturer: optional(255),
    sku: optional(255),
    barcode: optional(255),
  },
  category: { name: needed(255), description: optional(2000) },
} satisfies Record<FieldOwner, Record<string, Bounds>>;

export type StandardField<Owner extends FieldOwner> = keyof (typeof standardFields)[Owner] & string;

export const boundsOf = (owner: FieldOwner): [name: string, bounds: Bounds][] => Object.entries(standardFields[owner]);

export function ruleFor<Owner extends FieldOwner>(
  { fieldRules }: Pick<StoreFields, 'fieldRules'>,
  owner: Owner,
  name: StandardField<Owner>,
): FieldRule {
  return fieldRules[owner]?.[name] ?? {};
}

type Texts<Owner extends FieldOwner> = Partial<Record<StandardField<Owner>, string | null>>;

/**
 * Judges the texts that are there, where null is a blank. One that is as it was `before` passes, so that a new rule
 * locks no record.
 */
export function ruleIssues<Owner extends FieldOwner>(
  store: StoreFields,
  owner: Owner,
  texts: Texts<Owner>,
  { before, under }: { before?: Texts<Owner>; under?: string } = {},
): FieldIssue[] {
  return Object.entries<FieldRule>(store.fieldRules[owner] ?? {}).flatMap(([key, rule]): FieldIssue | [] => {
    const name = key as StandardField<Owner>;
    if (texts[name] === undefined) return [];
    const text = texts[name] ?? '';
    if (before && text === (before[name] ?? '')) return [];
    const fault = text ? faultInLength(text, rule) : rule.isRequired && ({ key: 'required' } as const);
    return fault ? { field: under ? `${under}.${name}` : name, ...fault } : [];
  });
}
