import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Settings } from 'meilisearch';
import { categories, listings, manufacturers, products } from '@/lib/engine/catalog/schema';
import { type Grammar, grammarOf } from '@/lib/engine/search/text/grammar';
import { formsOf } from '@/lib/engine/search/text/query';
import { searchSynonyms } from '@/lib/engine/search/text/schema';
import { withoutTags, wordsOf } from '@/lib/engine/search/text/words';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { tokensOf } from './tokens';

/** The weightiest first. Meilisearch knows no plurals, so the `…Forms` hold those of the words before them. */
const SEARCHED = ['name', 'labels', 'nameForms', 'description', 'descriptionForms', 'files', 'fileForms'] as const;

export type ProductDocument = Record<'id' | (typeof SEARCHED)[number], string>;

const grammarOfStore = ({ store }: StoreContext): Grammar => grammarOf([store.language, ...store.furtherLanguages]);

export async function settingsOf(context: StoreContext): Promise<Settings> {
  const grammar = grammarOfStore(context);
  const synonyms = new Map<string, string[]>();
  // Meilisearch's synonyms lead one way, so each word is given the others.
  for (const { folded } of await context.db.select().from(searchSynonyms)) {
    for (const phrase of folded) {
      const others = folded.filter((other) => other !== phrase).map((other) => tokensOf(other.split(' ')));
      for (const form of formsOf(phrase.split(' '), grammar).map((words) => words.join(' ')))
        synonyms.set(form, [...(synonyms.get(form) ?? []), ...others]);
    }
  }
  return {
    searchableAttributes: [...SEARCHED],
    displayedAttributes: ['id'],
    synonyms: Object.fromEntries(synonyms),
    // It would forgive typos in words that are spelt right, and never say what it had looked for.
    typoTolerance: { enabled: false },
  };
}

/** Reads published products, as `wordsOf` leaves their text, in the order of their ids. `where` is over `listings`. */
export async function documentReader(
  context: StoreContext,
): Promise<(where: SQL | undefined, limit: number) => Promise<ProductDocument[]>> {
  const { db } = context;
  const { otherForms } = grammarOfStore(context);
  const tree = new Map((await db.select().from(categories)).map((category) => [category.id, category]));
  const namesUpFrom = (id: string | null): Localized[] => {
    const category = id ? tree.get(id) : undefined;
    return category ? [category.name, ...namesUpFrom(category.parentId)] : [];
  };
  const inAll = (texts: Localized[]): string => texts.flatMap((text) => Object.values(text)).join(' ');
  const formsFor = (words: string[]): string => [...new Set([...new Set(words)].flatMap(otherForms))].join(' ');

  return async (where, limit) => {
    const rows = await db
      .select({
        ...{ id: products.id, name: products.name, description: products.description, model: products.model },
        manufacturer: manufacturers.name,
        categoryIds: sql<
          string[]
        >`array(select category_id::text from listing_categories where product_id = ${products.id})`,
        options: sql<
          Localized[][] | null
        >`(select jsonb_agg(option_values) from variants where product_id = ${products.id})`,
        files: sql<
          string | null
        >`(select string_agg(text, ' ') from product_files where product_id = ${products.id} and is_searchable)`,
      })
      .from(listings)
      .innerJoin(products, eq(products.id, listings.productId))
      .leftJoin(manufacturers, eq(manufacturers.id, products.manufacturerId))
      .where(and(eq(listings.published, true), where))
      .orderBy(listings.productId)
      .limit(limit);

    return rows.map((row) => {
      const name = wordsOf(`${inAll([row.name])} ${row.model ?? ''}`);
      const labelTexts = [...row.categoryIds.flatMap(namesUpFrom), ...(row.options ?? []).flat()];
      const labels = wordsOf(`${row.manufacturer ?? ''} ${inAll(labelTexts)}`);
      const description = wordsOf(withoutTags(inAll([row.description])));
      const files = wordsOf(row.files ?? '');
      return {
        id: row.id,
        name: tokensOf(name),
        labels: tokensOf(labels),
        nameForms: formsFor([...name, ...labels]),
        description: tokensOf(description),
        descriptionForms: formsFor(description),
        files: tokensOf(files),
        fileForms: formsFor(files),
      };
    });
  };
}
