import { sql } from 'drizzle-orm';
import { reviewAuthors, reviewSettings, reviews } from '@/lib/engine/catalog/reviews/schema';
import { productPairs, productSales } from '@/lib/engine/catalog/sales/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const marketingTreatments: Treatment[] = [
  { table: reviewSettings, clone: 'copy', sharing: 'stays', export: 'include' },
  // Like customers and orders, what they wrote is no part of a clone.
  {
    table: reviews,
    clone: 'skip',
    sharing: {
      takes: 'parts',
      mergesIf: (mapped) => sql`mine.id = theirs.id and ${mapped(sql`mine.product_id`)} = theirs.product_id`,
    },
    export: 'include',
  },
  { table: reviewAuthors, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: productSales, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: productPairs, clone: 'skip', sharing: 'follows', export: 'include' },
];
