import { readTaxClasses } from '@/lib/engine/tax/classes';
import { taxClasses } from '@/lib/engine/tax/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { batchesOf } from '@/lib/engine/transfer/progress';
import type { TaxClassDraft } from './drafts';
import { requireTaxRight } from './tax-rights';

const LONGEST_NAME = 100;

/** A dry run stores nothing, and must still count each class once. */
const knownCodes = new WeakMap<ImportRun, Set<string>>();

/** Makes the classes that are missing, and leaves the others as they are. It may be called for every batch. */
export async function ensureTaxClasses(run: ImportRun, drafts: TaxClassDraft[]): Promise<void> {
  if (drafts.length === 0) return;
  const { context } = run;
  const known = knownCodes.get(run) ?? new Set((await readTaxClasses(context)).map(({ code }) => code));
  knownCodes.set(run, known);

  const missing: Omit<TaxClassDraft, 'row'>[] = [];
  for (const { row, code, name } of drafts) {
    if (known.has(code) || run.findings.isAtFault(row)) continue;
    known.add(code);
    requireTaxRight(run, row, 'insert');
    run.tally.show('taxClasses', 'created', () => ({ row, label: name, changes: [] }));
    missing.push({ code, name: name.slice(0, LONGEST_NAME).toWellFormed() });
  }
  if (!run.writes || missing.length === 0) return;
  for await (const batch of batchesOf(missing)) await context.db.insert(taxClasses).values(batch).onConflictDoNothing();
  context.invalidate(`tax:${context.store.poolId}`);
}
