import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type CategoryDraft, keyOf } from './drafts';
import { type Category, type CategoryTree, categoriesOf } from './labels/categories';
import { pictureFromZip } from './labels/picture';
import { isStoredAlready } from './planning';
import { changesOf, textChange } from './samples';
import { textIn, withTexts } from './texts';

const LAST_POSITION = 1_000_000;

/** Answers with each key's id, for `categoryIds`. A stored picture stays. */
export async function importCategories(run: ImportRun, drafts: CategoryDraft[]): Promise<Map<string, string>> {
  const { context, findings, tally } = run;
  const tree = await categoriesOf(run);
  const ids = new Map<string, string>();
  /** What is inside a category that is skipped moves up. */
  const homes = new Map<string | undefined, string | null>();
  const namesakes = new Map<string, number>();

  for (const draft of parentsFirst(run, drafts)) {
    const parentId = homes.get(draft.parentKey) ?? null;
    homes.set(draft.key, parentId);
    if (findings.isAtFault(draft.row)) {
      tally.count('categories', 'skipped');
      continue;
    }
    const name = textIn(draft.name, context.language);
    const place = keyOf([parentId ?? '', name]);
    const earlier = namesakes.get(place) ?? 0;
    namesakes.set(place, earlier + 1);
    const category =
      (draft.slug ? tree.withSlug(draft.slug) : tree.inside(parentId, name, earlier)) ??
      tree.addInside(tree.get(parentId), draft.name, draft.row, draft.slug);
    if (!tree.isKept(category.id)) await layOver(run, tree, category, draft, parentId);
    ids.set(draft.key, category.id);
    homes.set(draft.key, category.id);
  }
  if (run.writes) await tree.write(context.db);
  return ids;
}

async function layOver(
  run: ImportRun,
  tree: CategoryTree,
  before: Category,
  draft: CategoryDraft,
  parentId: string | null,
): Promise<void> {
  const { row, position = before.position } = draft;
  const { language } = run.context;
  const after: Category = {
    ...before,
    parentId,
    name: withTexts(before.name, language, draft.name),
    description: withTexts(before.description, language, draft.description),
    position: Math.min(Math.max(0, position), LAST_POSITION),
    image: before.image ?? (await pictureFromZip(run, draft.picture, row)),
  };
  if (isStoredAlready(after, before)) return tree.use(before, row);
  const place = tree.labelOf(before);
  tree.change(after);
  if (tree.isNew(after.id)) return tree.use(after, row);

  tree.keep(after);
  if (!run.findings.isRefused && !run.may({ panel: 'categories', right: 'edit' })) {
    run.findings.refuse(row, 'noCategoryRight', { value: place });
  }
  run.tally.show('categories', 'changed', () => ({
    row,
    label: place,
    changes: changesOf(
      textChange('name', before.name, after.name, language),
      textChange('description', before.description, after.description, language),
      before.parentId !== parentId && ['category', place, tree.labelOf(after)],
      ['position', String(before.position), String(after.position)],
      before.image !== after.image && ['image', undefined, draft.picture ?? ''],
    ),
  }));
}

/** One whose parent is missing, or is inside it, goes to the top. */
function parentsFirst({ findings }: ImportRun, drafts: CategoryDraft[]): CategoryDraft[] {
  const byKey = new Map<string | undefined, CategoryDraft>(drafts.map((draft) => [draft.key, draft]));
  const ordered = new Set<CategoryDraft>();
  for (const draft of drafts) {
    const upwards = new Set<CategoryDraft>();
    let next: CategoryDraft | undefined = draft;
    for (; next && !ordered.has(next) && !upwards.has(next); next = byKey.get(next.parentKey)) upwards.add(next);
    const downwards = [...upwards].reverse();
    const [top] = downwards;
    if (top?.parentKey !== undefined && !(next && ordered.has(next))) findings.warn(top.row, 'strayCategory');
    for (const each of downwards) ordered.add(each);
  }
  return [...ordered];
}
