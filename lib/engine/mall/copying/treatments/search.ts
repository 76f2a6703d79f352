import { keptLists, listChanges, listCounts, listEntries } from '@/lib/engine/catalog/lists/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { searchChanges, searchIndexes, searchSynonyms, searchWords } from '@/lib/engine/search/text/schema';

export const searchTreatments: Treatment[] = [
  { table: searchSynonyms, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: searchIndexes, clone: 'skip', sharing: 'stays', export: 'skip' },
  { table: searchChanges, clone: 'skip', sharing: 'stays', export: 'skip' },
  // Triggers learn the words again from the products that are copied.
  { table: searchWords, clone: 'skip', sharing: 'ends', export: 'skip' },
  // Triggers note the listings that are copied or moved, and their entries are then written afresh.
  { table: keptLists, clone: 'skip', sharing: 'ends', export: 'skip' },
  { table: listChanges, clone: 'skip', sharing: 'ends', export: 'skip' },
  { table: listEntries, clone: 'skip', sharing: 'stays', export: 'skip' },
  { table: listCounts, clone: 'skip', sharing: 'stays', export: 'skip' },
];
