import { recordEdits } from '@/lib/engine/catalog/edits/conflicts';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { refuseSharedEdits } from './changes';
import { checkDrafts } from './check-drafts';
import type { ImportedProducts, ProductDraft } from './drafts';
import { matchProducts } from './match-products';
import { planProducts } from './plan-products';
import { awaitTurn, readStored } from './stored';
import { writeProducts } from './write-products';

/** Gives a file's products in batches. It may be called again, and then gives the same. */
export type DraftSource = (progress: Progress) => AsyncIterable<ProductDraft[]>;

/** Lays a file's products over the catalogue. */
export async function importProducts(
  run: ImportRun,
  source: DraftSource,
  progress: Progress,
): Promise<ImportedProducts> {
  const { context, findings, tally } = run;
  const read: ProductDraft[] = [];
  for await (const batch of source(partOf(progress, 0, 0.3))) read.push(...batch);
  checkDrafts(read, context.language, findings);

  const purpose = run.writes ? 'change' : 'look';
  if (purpose === 'change') await awaitTurn(context);
  const drafts = await matchProducts(context, read, findings);
  const slugs = drafts.map(({ slug }) => slug);
  const plan = planProducts(drafts, await readStored(context, slugs, purpose), context.language, findings);
  if (!run.may({ privilege: 'editSharedProducts' })) await refuseSharedEdits(context.db, plan, findings);
  for (const { stored, variants, images = [] } of plan) {
    tally.count('products', stored ? 'changed' : 'created');
    for (const variant of variants) tally.count('variants', variant.stored ? 'changed' : 'created');
    tally.count('pictures', 'created', images.filter(({ key }) => !key).length);
  }
  const imported: ImportedProducts = { products: new Map(), variants: new Map() };
  const planned = new Map(plan.map((product) => [product.slug, product]));
  for (const { key, slug, variants } of drafts) {
    const product = planned.get(slug);
    if (key && product) imported.products.set(key, { id: product.id, slug });
    for (const [at, { id }] of product?.variants.entries() ?? []) {
      if (variants[at]?.key) imported.variants.set(variants[at].key, id);
    }
  }
  if (!run.writes) return imported;
  await writeProducts(context, plan, partOf(progress, 0.3, 1));
  const edited = plan.flatMap(({ stored }) => stored?.id ?? []);
  await recordEdits(context, edited, 'catalog', run.starter.staff);
  return imported;
}
