import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { Spool } from '@/lib/engine/transfer/spool';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { email as emailField } from '@/lib/platform/operations/fields';
import { detached } from '@/lib/platform/text/detached';
import { countCustomer } from './count-customer';
import type { CustomerDraft } from './drafts';
import { Groups } from './groups';
import { planCustomer } from './plan-customer';
import { awaitPool, readPeople } from './stored-customers';
import { oneLine } from './tidy-address';
import { type CustomerChange, changeOf, writeCustomers } from './write-customers';

/** Gives a file's customers in batches. It is read once. */
export type CustomerSource = (progress: Progress) => AsyncIterable<CustomerDraft[]>;

const joinedColumns = {
  customers: ['pool_id', 'id', 'email', 'group_id', 'created_at'],
  customer_addresses: ['pool_id', 'customer_id'],
  store_customers: ['store_id', 'pool_id', 'customer_id'],
  shopper_profiles: ['store_id', 'customer_id'],
  mail_consents: ['store_id', 'email', 'status'],
  account_consents: ['store_id', 'customer_id'],
};

/**
 * Lays a file's customers over the pool, and checks the rights to do so. All are looked up before any is written: the
 * planner knows nothing of an import's new rows, and would read through them all for each batch.
 */
export async function importCustomers(run: ImportRun, source: CustomerSource, progress: Progress): Promise<void> {
  const { db } = run.context;
  // The report tells what is stored, and the panel has no right of its own to add a customer.
  const mayImport = run.may({ panel: 'customers', right: 'read' }) && run.may({ panel: 'customers', right: 'edit' });
  await awaitPool(run);
  const groups = await Groups.read(run);
  const firstRows = new Map<string, number>();
  const changes = new Spool<CustomerChange>(run.scratchFolder);
  const shareOfReading = run.writes ? 0.4 : 1;

  for await (const batch of source(partOf(progress, 0, shareOfReading))) {
    if (batch[0] && !mayImport) throw new Refusal('mayNotImportCustomers', {}, batch[0].row);
    const drafts = batch.flatMap((draft) => admitted(run, draft, firstRows) ?? []);
    run.tally.count('customers', 'skipped', batch.length - drafts.length);
    const people = await readPeople(
      run,
      drafts.map(({ email }) => email),
    );
    for (const draft of drafts) {
      const plan = planCustomer(run, draft, people, groups);
      countCustomer(run, plan, groups);
      if (run.writes) await changes.add(changeOf(plan));
    }
  }
  if (!run.writes) return;
  await groups.save();
  for await (const batch of changes.batches(partOf(progress, shareOfReading, 1))) {
    await planForBulkWrite(db);
    await writeCustomers(run, batch);
  }
  await refreshStatistics(db, run.tally.of('customers').created, joinedColumns);
}

/** With its email as accounts have it. Undefined for one that is left out. */
function admitted(
  { findings }: ImportRun,
  draft: CustomerDraft,
  firstRows: Map<string, number>,
): CustomerDraft | undefined {
  const { row } = draft;
  const written = oneLine(draft.email);
  if (findings.isAtFault(row)) return undefined;
  if (!written) return void findings.warnOnce(row, 'noEmail');
  const email = emailField.safeParse(written).data;
  if (!email) return void findings.error(row, 'badEmail', { value: written });
  const first = firstRows.get(email);
  if (first !== undefined) return void findings.warnOnce(row, 'repeatedEmail', { email, first });
  firstRows.set(detached(email), row);
  return { ...draft, email };
}
