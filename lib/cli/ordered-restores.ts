import { setTimeout as sleep } from 'node:timers/promises';
import { isOpen, readRestoreOrder, saveRestoreOrder } from '@/lib/engine/transfer/backup/restore-order';
import { interruptible } from './interruptible';
import type { Lifetime } from './lifetime';
import { step } from './progress';
import type { Services } from './services';

const LOOK_EVERY_MS = 1000;
/** For the browser that asked to load the page on which it waits. */
const NOTICE_MS = 3000;

/** One that the last run left open must not replace the mall at a time when nobody expects it. */
export async function dropOrderedRestore(): Promise<void> {
  const order = await readRestoreOrder();
  if (!isOpen(order)) return;
  const { faultIn } = await import('@/lib/engine/transfer/backup/faults');
  await saveRestoreOrder({ ...order, status: 'failed', fault: faultIn(null) });
}

/** Carries out the restores that super users ask for on the Backups screen, for as long as the mall runs. */
export async function serveOrderedRestores(lifetime: Lifetime, services: Services): Promise<void> {
  while (!lifetime.isEnding) {
    await sleep(LOOK_EVERY_MS);
    const order = await readRestoreOrder();
    if (order?.status !== 'queued') continue;
    // Only now, since it brings the whole engine with it.
    const [{ carryOut }] = await Promise.all([import('./carry-out-restore'), sleep(NOTICE_MS)]);
    if (lifetime.isEnding) return;
    await interruptible(lifetime, (signal) => carryOut(order, services, signal)).catch(console.error);
    if (!lifetime.isEnding && !services.areRunning)
      await step('Starting the web server and the worker', () => services.start());
  }
}
