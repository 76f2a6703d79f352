export { getSearchIndex, rebuildSearchIndex } from './index-state';
export { syncSearchIndex, tendSearchIndexes } from './meilisearch/sync';
export { getSnippets } from './snippets';
export { getSuggestions } from './suggestions';
export { createSynonyms, deleteSynonyms, getSynonyms, listSynonyms, updateSynonyms } from './synonyms';
