export { getSearchIndex, rebuildSearchIndex } from './index-state';
export { syncSearchIndex, tendSearchIndexes } from './meilisearch/sync';
export { rebuildTextIndexes } from './postgres/rebuild-indexes';
export { getSnippets } from './snippets';
export { getSuggestions } from './suggestions';
export { createSynonyms, deleteSynonyms, getSynonyms, listSynonyms, updateSynonyms } from './synonyms';
