import { sql } from 'drizzle-orm';
import { productRelations } from '@/lib/engine/catalog/relations/schema';
import { reviewAuthors, reviewSettings, reviews, withdrawnReviews } from '@/lib/engine/catalog/reviews/schema';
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
      // The others are copies from before the store left, and may have been deleted since.
      endsWithMerge: true,
      survivesIf: (storeId) => sql`mine.id in (select review_id from review_authors where store_id = ${storeId}::uuid)`,
    },
    export: 'include',
  },
  // A hash of ids is of no use once an import has given new ones.
  { table: withdrawnReviews, clone: 'skip', sharing: { takes: 'parts', endsWithMerge: true }, export: 'skip' },
  { table: reviewAuthors, clone: 'skip', sharing: 'follows', export: 'include' },
  // Imported orders are counted again.
  { table: productSales, clone: 'skip', sharing: 'follows', export: 'skip' },
  { table: productPairs, clone: 'skip', sharing: 'follows', export: 'skip' },
  { table: productRelations, clone: 'copy', sharing: 'follows', export: 'include' },
  { table: subscribers, clone: 'skip', sharing: 'follows', export: { without: [subscribers.stopToken] } },
  { table: notifications, clone: 'skip', sharing: 'follows', export: 'include' },
];
