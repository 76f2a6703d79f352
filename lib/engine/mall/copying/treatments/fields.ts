import { sql } from 'drizzle-orm';
import * as fields from '@/lib/engine/fields/schema';
import type { Move, Treatment } from '@/lib/engine/mall/copying/treatment';

/**
 * Two fields are one only if the values that are brought stay readable, and reach nobody new. Any other of the same code
 * gets a new code, which its values follow.
 */
const whereAlike: Move = {
  takes: 'all',
  mergesIf: () => sql`(mine.code, mine.type, mine.audience) = (theirs.code, theirs.type, theirs.audience)
    and jsonb_path_query_array(theirs.choices, '$[*].code') @> jsonb_path_query_array(mine.choices, '$[*].code')`,
  renames: 'code',
};

export const fieldTreatments: Treatment[] = [
  ...[fields.productCustomFields, fields.customerCustomFields, fields.addressCustomFields].map(
    (table): Treatment => ({ table, clone: 'copy', sharing: whereAlike, export: 'include' }),
  ),
  ...[fields.categoryCustomFields, fields.orderCustomFields].map(
    (table): Treatment => ({ table, clone: 'copy', sharing: 'stays', export: 'include' }),
  ),
];
