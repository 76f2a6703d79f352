import { sql } from 'drizzle-orm';
import { productRelations } from '@/lib/engine/catalog/relations/schema';
import { reviewAuthors, reviewSettings, reviews } from '@/lib/engine/catalog/reviews/schema';
import { productPairs, productSales } from '@/lib/engine/catalog/sales/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { notifications, subscribers } from '@/lib/engine/marketing/notifications/schema';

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
  { table: productRelations, clone: 'copy', sharing: 'follows', export: 'include' },
  { table: subscribers, clone: 'skip', sharing: 'follows', export: { without: [subscribers.stopToken] } },
  { table: notifications, clone: 'skip', sharing: 'follows', export: 'include' },
];
