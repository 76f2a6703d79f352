import type { CacheTag } from '@/lib/platform/cache/invalidation';
import type { Scope } from '@/lib/platform/db/scopes';
import type { Localized } from '@/lib/platform/i18n/localized';

/** The kinds of record that have custom fields. */
export const fieldOwners = ['product', 'category', 'customer', 'address', 'order'] as const;
export const fieldTypes = ['text', 'longText', 'integer', 'decimal', 'boolean', 'date', 'choice'] as const;
/** Staff alone see it; shoppers see it too; shoppers also fill it in. Each takes in the one before. */
export const fieldAudiences = ['staff', 'shown', 'asked'] as const;

export type FieldOwner = (typeof fieldOwners)[number];
export type FieldType = (typeof fieldTypes)[number];
export type FieldAudience = (typeof fieldAudiences)[number];

export interface FieldLimits {
  minLength?: number;
  maxLength?: number;
  /** Decimals. */
  min?: string;
  max?: string;
  /** Days. */
  earliest?: string;
  latest?: string;
}

export interface CustomField {
  code: string;
  type: FieldType;
  label: Localized;
  hint: Localized;
  isRequired: boolean;
  audience: FieldAudience;
  limits: FieldLimits;
  choices: { code: string; label: Localized }[];
}

/** What a store asks of a standard field, beyond what the engine does. */
export interface FieldRule {
  isRequired?: boolean;
  minLength?: number;
  maxLength?: number;
}

export type FieldRules = Partial<Record<FieldOwner, Record<string, FieldRule>>>;

export interface StoreFields {
  /** In their order. Those of products are its catalogue's, and those of customers and addresses its pool's. */
  customFields: Record<FieldOwner, CustomField[]>;
  fieldRules: FieldRules;
}

export const fieldTagsOf = ({ id, poolId, catalogId }: Scope): CacheTag[] => [
  `fields:${id}`,
  `fields:${poolId}`,
  `fields:${catalogId}`,
];
