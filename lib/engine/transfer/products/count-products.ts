import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Outcome } from '@/lib/engine/transfer/report';
import type { Example } from '@/lib/engine/transfer/tally';
import { ProductWords } from './describe-products';
import type { ProductDraft } from './drafts';
import type { Labels } from './labels/labels';
import type { SpecialChange } from './merge-specials';
import type { PlannedProduct } from './plan-products';

export function countSkipped({ tally }: ImportRun, { variants }: ProductDraft): void {
  tally.count('products', 'skipped');
  tally.count('variants', 'skipped', variants.length);
}

/** Counts its variants, specials and pictures, and the product itself if its outcome is known. */
export function countProduct(
  run: ImportRun,
  labels: Labels,
  product: PlannedProduct,
  outcome: Outcome | undefined,
): void {
  const { tally } = run;
  const words = new ProductWords(run.context, labels, product);
  if (outcome === 'created' || outcome === 'changed') tally.show('products', outcome, () => words.ofProduct());
  else if (outcome) tally.count('products', outcome);
  for (const each of product.gallery.outcomes) tally.count('pictures', each);
  for (const variant of product.variants) {
    if (!variant.changesFields && !variant.changesPrice) tally.count('variants', 'unchanged');
    else tally.show('variants', variant.stored ? 'changed' : 'created', () => words.ofVariant(variant));
    countSpecial(run, variant.special, () => words.ofSpecial(variant));
  }
  countSpecial(run, product.special, () => words.ofOwnSpecial());
}

function countSpecial({ tally }: ImportRun, change: SpecialChange | undefined, describe: () => Example): void {
  if (!change) return;
  const { special, before, removed } = change;
  if (!special && removed.length === 0) tally.count('specials', 'unchanged');
  else tally.show('specials', special && !before ? 'created' : 'changed', describe);
}
