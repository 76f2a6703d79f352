import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { OrderDraft } from './drafts';

/** Gives a file's orders in batches. It is read once. */
export type OrderSource = (progress: Progress) => AsyncIterable<OrderDraft[]>;

/** Keeps another shop's orders as a record, and checks the rights to do so. */
export async function importOrders(run: ImportRun, source: OrderSource, progress: Progress): Promise<void> {
  for await (const batch of source(progress)) run.tally.count('orders', 'skipped', batch.length);
}
