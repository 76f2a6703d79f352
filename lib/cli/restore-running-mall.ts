import { createReadStream } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { uploadBackup } from '@/lib/engine/transfer/backup/backups';
import { describeFault, faultIn } from '@/lib/engine/transfer/backup/faults';
import {
  isOpen,
  type RestoreOrder,
  readRestoreOrder,
  saveRestoreOrder,
} from '@/lib/engine/transfer/backup/restore-order';
import type { Restored } from '@/lib/engine/transfer/backup/restored';
import { dataPath, SetupError } from '@/lib/platform/config/environment';
import { closeConnections } from '@/lib/platform/db/connections';
import { mallDb } from '@/lib/platform/db/handles';
import { runningProcesses } from '@/lib/platform/fleet/presence';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { wrongState } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { openDatabase } from './database';
import { lockFolder } from './folder-lock';
import type { Lifetime } from './lifetime';
import { step } from './progress';
import { operator } from './super-user';

const LOOK_EVERY_MS = 500;

/** Asks the `galleria start` that holds the data folder, as the Backups screen does, and waits for the outcome. */
export async function restoreRunningMall(file: string, lifetime: Lifetime): Promise<Restored> {
  await openDatabase(lifetime, { holdsFolder: false });
  const commands = new Set((await runningProcesses(mallDb())).map(({ host, parentPid }) => `${host} ${parentPid}`));
  if (commands.size === 0) throw new SetupError(`Another command is busy with ${dataPath()}; wait until it is done.`);
  if (commands.size > 1) throw new SetupError('The mall has further web servers or workers; stop those first.');
  if (isOpen(await readRestoreOrder())) throw wrongState('restoreUnderWay');

  const { name } = await runOperation(uploadBackup, operator, { file: createReadStream(file) });
  // A restore refuses a database that another of the mall's processes is connected to.
  await closeConnections();
  await saveRestoreOrder({ name, status: 'queued', askedAt: new Date().toISOString(), staff: 'galleria restore' });
  const order = await step('The running mall is restoring it, and goes on if this command is stopped', outcome);
  if (order?.restored) return order.restored;
  throw new SetupError(describeFault(order?.fault ?? faultIn(null), translatorFor('en')));
}

async function outcome(): Promise<RestoreOrder | null> {
  for (;;) {
    await sleep(LOOK_EVERY_MS);
    const abandoned = await lockFolder(dataPath(), () => true);
    abandoned?.release();
    const order = await readRestoreOrder();
    if (abandoned || !isOpen(order)) return order;
  }
}
