import type { Picked } from '@/components/admin/form/product-picker/picked';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import type { RuleKind, RuleSide } from '@/lib/engine/pricing/promotions/rule-kinds';

export interface OptionValue {
  option: string;
  value: string;
}

/** Something that a rule names. */
export interface Target extends Picked {
  /** Of a product: the one option that the rule is narrowed to, and all that it has. */
  only?: OptionValue;
  options?: StaffProduct['options'];
  isLapsed?: boolean;
}

export interface RuleList {
  kind: RuleKind;
  side: RuleSide;
  /** Null where the promotion has no such rule. A stored one is empty once all that it included has been deleted. */
  targets: Target[] | null;
  /** Whether the reader may look this kind of thing up. */
  maySearch: boolean;
}

export const fieldOf = ({ kind, side }: Pick<RuleList, 'kind' | 'side'>): string => `rules.${kind}.${side}`;

/** As JSON, which is how a form posts it. */
export const postedTargets = ({ targets }: RuleList): string =>
  JSON.stringify(targets?.map(({ value, only }) => (only ? { product: value, ...only } : value)) ?? null);
