import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import { Spool } from '@/lib/engine/transfer/spool';
import { type CandidateProduct, readCandidates } from './candidates';
import { type ProductDraft, rowsOf } from './drafts';
import { FingerprintSet, fingerprint } from './fingerprint';
import { FreeSlugs } from './free-slugs';
import { isWholeProduct, matchProducts, type Seeker, seekerOf } from './match-products';
import { awaitTurn } from './stored';

/** A whole file's drafts, on disk. */
export interface GatheredDrafts {
  hasSpecifications: boolean;
  hasRelations: boolean;
  /** Each has the slug of the stored product that it means, or else one that is free. To be read once. */
  batches(progress: Progress): AsyncIterable<ProductDraft[]>;
}

interface Reading {
  spool: Spool<ProductDraft>;
  /** One for each draft that needs matching, in order. */
  seekers: Seeker[];
  givenSlugs: FingerprintSet;
}

/** Reads the file to its end first, since a later row may have a better claim to a stored product or a slug. */
export async function gatherDrafts(run: ImportRun, source: AsyncIterable<ProductDraft[]>): Promise<GatheredDrafts> {
  const reading: Reading = { spool: new Spool(run.scratchFolder), seekers: [], givenSlugs: new FingerprintSet() };
  const holds = { hasSpecifications: false, hasRelations: false };
  const warnOfRepeats = skuWatcher(run);
  for await (const batch of source) {
    for (const draft of batch) {
      warnOfRepeats(draft);
      holds.hasSpecifications ||= Boolean(draft.specifications?.length || draft.replaces?.specifications);
      holds.hasRelations ||= Boolean(draft.relations);
      if (draft.needsMatching) reading.seekers.push(seekerOf(draft, run.context.language));
      else reading.givenSlugs.add(draft.slug);
      await reading.spool.add(draft);
    }
  }
  if (run.writes) await awaitTurn(run.context);
  return { ...holds, batches: await withSlugs(run, reading) };
}

function skuWatcher({ findings }: ImportRun): (draft: ProductDraft) => void {
  const firstRows = new Map<string, number>();
  return ({ variants }) => {
    for (const [at, { row, sku }] of variants.entries()) {
      // One row may stand for several variants.
      if (!sku || (variants[at - 1]?.row === row && variants[at - 1]?.sku === sku)) continue;
      const key = fingerprint(sku);
      const first = firstRows.get(key);
      if (first === undefined) firstRows.set(key, row);
      else findings.warn(Math.max(row, first), 'repeatedSku', { sku, first: Math.min(row, first) });
    }
  };
}

async function withSlugs(run: ImportRun, { spool, seekers, givenSlugs }: Reading): Promise<GatheredDrafts['batches']> {
  if (seekers.length === 0) return spool.batches.bind(spool);
  const candidates = await readCandidates(run.context);
  await matchProducts(
    seekers,
    candidates.filter(({ product }) => !givenSlugs.has(product.slug)),
  );
  for (const { product } of candidates) givenSlugs.add(product.slug);
  const wishes = new FingerprintSet(seekers.flatMap(({ match, wish }) => (match ? [] : wish)));
  // Bound, since a closure would keep every seeker and candidate in memory.
  return placeDrafts.bind(
    null,
    run,
    spool,
    seekers.map(({ match }) => match),
    new FreeSlugs(givenSlugs, wishes),
  );
}

async function* placeDrafts(
  { findings, tally, scratchFolder }: ImportRun,
  spool: Spool<ProductDraft>,
  matches: (CandidateProduct | undefined)[],
  slugs: FreeSlugs,
  progress: Progress,
): AsyncIterable<ProductDraft[]> {
  const inTurn = matches.values();
  const ofVariants = new Map<string, ProductDraft>();

  function place(draft: ProductDraft): ProductDraft | never[] {
    if (!draft.needsMatching) return draft;
    const match = inTurn.next().value;
    const slug = match?.slug ?? slugs.take(draft.slug);
    if (!match && draft.nameIfNew) {
      findings.warnOnce(draft.row, 'namedByDescription');
      return { ...draft, slug, name: draft.nameIfNew };
    }
    // A row speaks for a whole product only where it is the whole product.
    if (!match || match.variants === 1 || isWholeProduct(draft)) return { ...draft, slug, isSlugFromName: false };
    if (rowsOf(draft).some((row) => findings.isAtFault(row))) {
      tally.count('variants', 'skipped');
      return [];
    }
    const product = ofVariants.get(slug) ?? { row: draft.row, slug, isSlugFromName: false, images: [], variants: [] };
    for (const variant of draft.variants) product.variants.push(draft.key ? { key: draft.key, ...variant } : variant);
    ofVariants.set(slug, product);
    return [];
  }

  for await (const batch of spool.batches(progress)) yield batch.flatMap(place);
  const rest = new Spool<ProductDraft>(scratchFolder);
  for (const product of ofVariants.values()) await rest.add(product);
  ofVariants.clear();
  yield* rest.batches();
}
