import { readTaxClasses } from '@/lib/engine/tax/classes';
import { taxClasses } from '@/lib/engine/tax/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { batchesOf } from '@/lib/engine/transfer/progress';
import type { TaxClassDraft } from './drafts';
import { requireTaxRight } from './tax-rights';

const LONGEST_NAME = 100;

/** A dry run stores nothing, and must still count each class once. */
const knownCodes = new WeakMap<ImportRun, Set<string>>();

/** Makes the classes that are missing, and answers with those. It may be called for every batch. */
export async function ensureTaxClasses(run: ImportRun, drafts: TaxClassDraft[]): Promise<TaxClassDraft[]> {
  if (drafts.length === 0) return [];
  const { context } = run;
  const known = knownCodes.get(run) ?? new Set((await readTaxClasses(context)).map(({ code }) => code));
  knownCodes.set(run, known);

  const missing: TaxClassDraft[] = [];
  for (const { row, code, name } of drafts) {
    if (known.has(code) || run.findings.isAtFault(row)) continue;
    known.add(code);
    requireTaxRight(run, row, 'insert');
    run.tally.show('taxClasses', 'created', () => ({ row, label: name, changes: [] }));
    missing.push({ row, code, name: name.slice(0, LONGEST_NAME).toWellFormed() });
  }
  if (!run.writes || missing.length === 0) return missing;
  for await (const batch of batchesOf(missing.map(({ code, name }) => ({ code, name }))))
    await context.db.insert(taxClasses).values(batch).onConflictDoNothing();
  context.invalidate(`tax:${context.store.poolId}`);
  return missing;
}
