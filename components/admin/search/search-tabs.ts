import type { Tab } from '@/components/admin/tabs';
import { getSearchIndex } from '@/lib/engine/search/text/index-state';
import { listSynonyms } from '@/lib/engine/search/text/synonyms';

export const searchTabs: Tab[] = [
  { name: 'search-index', operation: getSearchIndex },
  { name: 'synonyms', operation: listSynonyms },
];
