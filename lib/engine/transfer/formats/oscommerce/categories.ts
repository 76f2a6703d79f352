import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { CategoryDraft } from '@/lib/engine/transfer/products/drafts';
import { importCategories } from '@/lib/engine/transfer/products/import-categories';
import { plainText } from '@/lib/platform/text/plain-text';
import { isSet, labelOf } from './cells';
import type { Move } from './move';
import type { Row } from './shop';

const LONGEST_DESCRIPTION = 2000;

/** Answers with each old id's category. Where categories are not chosen, those are an earlier import's. */
export async function bringCategories(move: Move, run: ImportRun): Promise<Map<string, string>> {
  const { shop, oldIds } = move;
  const known = await oldIds.read('categories');
  if (!move.chosen.has('categories')) {
    return new Map([...known].map(([oldId, { id }]) => [oldId, id]));
  }
  const drafts = [...shop.all('categories')].flatMap((row) => {
    const draft = draftOf(row, move);
    if (draft) return { ...draft, slug: known.get(draft.key)?.slug };
    run.findings.warnOnce(row.row, 'namelessCategory', { id: row.categories_id });
    run.tally.count('categories', 'skipped');
    return [];
  });
  const ids = await importCategories(run, drafts);
  await oldIds.save('categories', [...ids]);
  return ids;
}

function draftOf(category: Row<'categories'>, { shop, languages }: Move): CategoryDraft | undefined {
  const { row, categories_id: key, parent_id, sort_order } = category;
  const texts = shop.where('categories_description', 'categories_id', key);
  const name = languages.texts(texts, (text) => labelOf(text.categories_name));
  const description = languages.texts(texts, (text) =>
    plainText((text.categories_description || text.description).slice(0, 10 * LONGEST_DESCRIPTION))
      .slice(0, LONGEST_DESCRIPTION)
      .toWellFormed(),
  );
  const position = /^-?\d{1,9}$/.test(sort_order) ? Number(sort_order) : undefined;
  const picture = category.categories_image || undefined;
  return (
    name && { row, key, parentKey: isSet(parent_id) ? parent_id : undefined, name, description, position, picture }
  );
}
