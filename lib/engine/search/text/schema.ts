import { bigint, boolean, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

/** Words that all mean the same in one store. */
export const searchSynonyms = pgTable(
  'search_synonyms',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    words: text().array().notNull(),
    /** The same, as `wordsOf` gives them, with spaces between. */
    folded: text().array().notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);

/** What a misspelling might have meant. Triggers add every word, so some are a draft's, out of use, or here twice. */
export const searchWords = pgTable(
  'search_words',
  { catalogId: scopeColumn('catalog'), word: text().notNull() },
  (t) => [scopePolicy('catalog', t), index().on(t.catalogId, t.word)],
);

/** A store's index in Meilisearch. While this row exists, triggers fill `search_changes`. */
export const searchIndexes = pgTable(
  'search_indexes',
  {
    storeId: scopeColumn('store'),
    /** Null until the first build has ended. */
    builtAt: instantColumn(),
    updatedAt: instantColumn(),
    /** Asked for by staff. Searches go on using the index meanwhile. */
    rebuildsWanted: integer().notNull().default(0),
    hasFailed: boolean().notNull().default(false),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);

/** What Meilisearch has yet to be told. */
export const searchChanges = pgTable(
  'search_changes',
  {
    storeId: scopeColumn('store'),
    sequence: bigint({ mode: 'number' }).generatedAlwaysAsIdentity(),
    /** Null for all products. No foreign key, since the product may be gone. */
    productId: uuid(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.sequence] })],
);
