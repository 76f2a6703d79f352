import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Outcome } from '@/lib/engine/transfer/report';
import { ProductWords } from './describe-products';
import type { ProductDraft } from './drafts';
import type { Labels } from './labels/labels';
import type { MergedVariant } from './merge-variants';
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
    countSpecial(run, words, variant);
  }
}

function countSpecial({ tally }: ImportRun, words: ProductWords, variant: MergedVariant): void {
  if (!variant.special) return;
  const { special, before, removed } = variant.special;
  if (!special && removed.length === 0) tally.count('specials', 'unchanged');
  else tally.show('specials', special && !before ? 'created' : 'changed', () => words.ofSpecial(variant));
}
