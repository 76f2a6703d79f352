import { recordEdits } from '@/lib/engine/catalog/edits/conflicts';
import { products, variants } from '@/lib/engine/catalog/schema';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { databaseErrorCode, FOREIGN_KEY_VIOLATION, UNIQUE_VIOLATION } from '@/lib/platform/db/errors';
import { refreshStatistics } from '@/lib/platform/db/statistics';
import { type CheckedProducts, checkProducts } from './check-products';
import type { ImportedProducts, ProductDraft } from './drafts';
import { gatherDrafts } from './gather-drafts';
import { type Labels, openLabels } from './labels/labels';
import { type CheckedDraft, heldKeysOf, type PlannedProduct, planProduct } from './plan-products';
import type { Notes } from './planning';
import { lockInOrder, readStored, type StoredProduct } from './stored';
import { joinedColumns } from './targets';
import { writeProducts } from './write-products';

/** Gives a file's products in batches. It is called once. */
export type DraftSource = (progress: Progress) => AsyncIterable<ProductDraft[]>;

/**
 * Lays a file's products over the catalogue in three passes, none of which holds the file in memory: it gathers and
 * matches them, checks and counts them, and writes those that change.
 */
export async function importProducts(
  run: ImportRun,
  source: DraftSource,
  progress: Progress,
): Promise<ImportedProducts> {
  const [read, ready] = run.options.dryRun ? [0.5, 1] : [0.15, 0.3];
  const drafts = await gatherDrafts(run, source(partOf(progress, 0, read)));
  const labels = await openLabels(run, drafts.hasSpecifications);
  const checked = await checkProducts(run, drafts, labels, partOf(progress, read, ready));
  await checked.relations?.plan();
  if (!run.writes) return checked.imported;

  await writeChecked(run, labels, checked, partOf(progress, ready, 1)).catch((error: unknown) => {
    // Someone has taken a slug, or deleted something, since the file was checked.
    const code = databaseErrorCode(error);
    throw code === UNIQUE_VIOLATION || code === FOREIGN_KEY_VIOLATION ? new Refusal('changedMeanwhile') : error;
  });
  return checked.imported;
}

async function writeChecked(
  run: ImportRun,
  labels: Labels,
  checked: CheckedProducts,
  progress: Progress,
): Promise<void> {
  const { context, starter } = run;
  const { db, store } = context;
  const { added, changed, changedIds } = checked;
  const shareAdded = added.size / (added.size + changed.size || 1);

  await lockInOrder(db, products, changedIds);
  for (const register of Object.values(labels)) await register.write(db);
  await writeAdded(run, labels, added.batches(partOf(progress, 0, shareAdded)));
  // As late as can be, since checkouts wait from here to the commit.
  await lockInOrder(db, variants, changedIds);
  let grown = added.size;
  for await (const batch of changed.batches(partOf(progress, shareAdded, 1))) {
    const planned = await planBatch(run, labels, batch, await readStored(db, batch));
    await writeProducts(context, planned);
    grown += planned.filter(addsRows).length;
    await recordEdits(
      context,
      batch.flatMap(({ id }) => id ?? []),
      'catalog',
      starter.staff,
    );
  }
  grown += (await checked.relations?.write()) ?? 0;
  await refreshStatistics(db, grown, joinedColumns);
  if (grown + changed.size > 0) context.invalidate(`catalog:${store.catalogId}`);
}

/** Each batch is read and planned while the database writes the one before. */
async function writeAdded(run: ImportRun, labels: Labels, batches: AsyncIterable<CheckedDraft[]>): Promise<void> {
  let writing = Promise.resolve();
  try {
    for await (const batch of batches) {
      const planned = await planBatch(run, labels, batch);
      await writing;
      writing = writeProducts(run.context, planned);
      // Its failure is met at the next `await`.
      writing.catch(() => {});
    }
  } finally {
    await writing;
  }
}

/** New prices and stock teach the planner nothing, and are no reason to keep checkouts waiting for statistics. */
function addsRows({ variants, gallery, joined, tags, specifications }: PlannedProduct): boolean {
  const isNew = variants.some(({ stored, special }) => !stored?.listed || special?.special);
  return isNew || gallery.isChanged || joined.length + specifications.length + (tags?.length ?? 0) > 0;
}

/** A product had no fault when it was checked, so one that it has now is somebody's edit. */
const reportedAlready: Notes = {
  warn() {},
  warnOnce() {},
  error(row) {
    throw new Refusal('changedMeanwhile', {}, row);
  },
};

/** Plans again over rows that are locked now, so that no sale or edit since the check is undone. */
async function planBatch(
  run: ImportRun,
  labels: Labels,
  batch: CheckedDraft[],
  stored?: Map<string, StoredProduct>,
): Promise<PlannedProduct[]> {
  const { context } = run;
  const mayEditShared = run.may({ privilege: 'editSharedProducts' });
  const planner = { context, labels, notes: reportedAlready, mayEditShared, heldKeys: await heldKeysOf(batch) };
  return batch.flatMap((draft) => {
    const before = stored?.get(draft.slug);
    if (stored && before?.id !== draft.id) throw new Refusal('changedMeanwhile', {}, draft.row);
    return planProduct(draft, before, planner) ?? [];
  });
}
