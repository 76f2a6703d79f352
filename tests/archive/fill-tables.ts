import { openStore } from '../support/mall';
import { importFile } from '../transfer/importing';
import { archiveOf } from './archiving';

/** Every store starts with the same settings and methods, so those of another are matched with its own. */
export async function fillTables(store) {
  const other = await openStore();
  await importFile(store, await archiveOf(other.admin, 'methods'));
}
