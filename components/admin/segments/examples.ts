import type { Group } from '@/lib/engine/segments/grammar';
import type { Described } from './draft';

const allOf = (...conditions: Described[]): Group<Described> => ({ match: 'all', conditions });

/** Where a new segment can start from. */
export const examples = [
  {
    name: 'lapsed',
    expression: allOf(
      { tag: 'orderCount', type: 'integer', operator: 'atLeast', value: 1 },
      { tag: 'lastOrder', type: 'date', operator: 'notWithinDays', value: 60 },
    ),
  },
  { name: 'regulars', expression: allOf({ tag: 'orderCount', type: 'integer', operator: 'atLeast', value: 3 }) },
  { name: 'newcomers', expression: allOf({ tag: 'orderCount', type: 'integer', operator: 'is', value: 0 }) },
  { name: 'young', expression: allOf({ tag: 'birthDate', type: 'date', operator: 'yearsAgo', value: [18, 25] }) },
] as const;
