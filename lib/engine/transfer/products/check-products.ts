import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import { Spool } from '@/lib/engine/transfer/spool';
import { countProduct, countSkipped } from './count-products';
import { type ImportedProducts, type ProductDraft, rowsOf } from './drafts';
import { fingerprint } from './fingerprint';
import type { GatheredDrafts } from './gather-drafts';
import type { Labels } from './labels/labels';
import { type CheckedDraft, changesAnything, heldKeysOf, type PlannedProduct, planProduct } from './plan-products';
import type { Notes } from './planning';
import { Relations } from './relations';
import { readStored } from './stored';

/** What is left to write. A product that the file leaves as it is is in neither list, and is never locked. */
export interface CheckedProducts {
  added: Spool<CheckedDraft>;
  changed: Spool<CheckedDraft>;
  changedIds: string[];
  relations: Relations | undefined;
  imported: ImportedProducts;
}

/** Plans, reports and counts every product, without a write. */
export async function checkProducts(
  run: ImportRun,
  drafts: GatheredDrafts,
  labels: Labels,
  progress: Progress,
): Promise<CheckedProducts> {
  const { context, findings, scratchFolder } = run;
  const checked: CheckedProducts = {
    added: new Spool(scratchFolder),
    changed: new Spool(scratchFolder),
    changedIds: [],
    relations: drafts.hasRelations ? new Relations(run) : undefined,
    imported: { products: new Map(), variants: new Map() },
  };
  // Held back until the end: a line of a dump has many products, and one's fault is not the others'.
  const errors: Parameters<Notes['error']>[] = [];
  const notes: Notes = {
    error: (...error) => void errors.push(error),
    warn: findings.warn.bind(findings),
    warnOnce: findings.warnOnce.bind(findings),
  };
  const mayEditShared = run.may({ privilege: 'editSharedProducts' });
  const firstRows = new Map<string, number>();

  for await (const batch of drafts.batches(progress)) {
    const stored = await readStored(context.db, batch);
    const planner = { context, labels, notes, mayEditShared, heldKeys: await heldKeysOf(batch) };
    for (const draft of batch) {
      const { row, slug } = draft;
      const known = errors.length;
      const isMisread = rowsOf(draft).some((each) => findings.isAtFault(each));
      const first = firstRows.get(fingerprint(slug));
      if (first === undefined) firstRows.set(fingerprint(slug), row);
      else if (!isMisread) notes.error(row, 'repeatedSlug', { slug, first });

      const product = planProduct(draft, stored.get(slug), planner);
      if (!product || isMisread || errors.length > known) countSkipped(run, draft);
      else await accept(run, checked, labels, draft, product);
    }
  }
  for (const error of errors) findings.error(...error);
  return checked;
}

async function accept(
  run: ImportRun,
  checked: CheckedProducts,
  labels: Labels,
  draft: ProductDraft,
  product: PlannedProduct,
): Promise<void> {
  const { id, slug, stored, variants } = product;
  const { imported, relations } = checked;
  keepLabels(labels, draft, product);
  requirePriceRights(run, product);
  if (draft.key) imported.products.set(draft.key, { id, slug });
  for (const variant of variants) if (variant.key) imported.variants.set(variant.key, variant.id);

  const isChanged = changesAnything(product);
  const outcome = isChanged ? (stored ? 'changed' : 'created') : 'unchanged';
  // Its relations may yet make it a changed one.
  const isCounted = isChanged || !draft.relations;
  countProduct(run, labels, product, isCounted ? outcome : undefined);
  await relations?.note(draft, product, isCounted);

  if (!isChanged || !run.writes) return;
  if (stored) checked.changedIds.push(id);
  await (stored ? checked.changed : checked.added).add({ ...draft, id, variantIds: variants.map((each) => each.id) });
}

function keepLabels(labels: Labels, { row, manufacturer }: ProductDraft, product: PlannedProduct): void {
  for (const category of product.categories) labels.categories.use(category, row);
  if (manufacturer) labels.manufacturers.use(labels.manufacturers.named(manufacturer, row), row);
  for (const tag of product.tags ?? []) labels.tags.keep(tag);
  for (const { attribute } of product.specifications) labels.attributes.keep(attribute);
}

function requirePriceRights(run: ImportRun, product: PlannedProduct): void {
  for (const { row, special: change } of [product, ...product.variants]) {
    const right = change?.removed.length ? 'delete' : change?.special && (change.before ? 'edit' : 'insert');
    if (right && !run.findings.isRefused && !run.may({ panel: 'prices', right }))
      run.findings.refuse(row, 'noSpecialRight');
  }
}
