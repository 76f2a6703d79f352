import { recordMissedSearch } from '@/lib/engine/reports/missed-searches';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';

export async function fillTables(store) {
  await runOperation(recordMissedSearch, { store: await storeById(store.id), actor: guest }, { q: 'unicorn' });
}
