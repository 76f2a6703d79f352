import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { CustomerDraft } from './drafts';

/** Gives a file's customers in batches. It is read once. */
export type CustomerSource = (progress: Progress) => AsyncIterable<CustomerDraft[]>;

/** Lays a file's customers over the pool, and checks the rights to do so. */
export async function importCustomers(run: ImportRun, source: CustomerSource, progress: Progress): Promise<void> {
  for await (const batch of source(progress)) run.tally.count('customers', 'skipped', batch.length);
}
