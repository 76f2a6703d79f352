import { sql } from 'drizzle-orm';
import { listingEdits, productEdits } from '@/lib/engine/catalog/edits/schema';
import { attributes, specifications } from '@/lib/engine/catalog/specifications/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';

export const catalogueToolTreatments: Treatment[] = [
  {
    table: attributes,
    clone: 'copy',
    sharing: {
      takes: 'all',
      // A weight in grams is not a weight in pounds. Translations of the unit may differ.
      mergesIf: () => sql`(mine.code, mine.type) = (theirs.code, theirs.type)
        and (mine.unit = theirs.unit or exists (select * from jsonb_each(mine.unit) intersect select * from jsonb_each(theirs.unit)))`,
      renames: 'code',
    },
    export: 'include',
  },
  { table: specifications, clone: 'copy', sharing: { takes: 'parts', endsWithMerge: true }, export: 'include' },
  { table: listingEdits, clone: 'skip', sharing: 'ends', export: 'skip' },
  { table: productEdits, clone: 'skip', sharing: { takes: 'none', endsWithMerge: true }, export: 'skip' },
];
