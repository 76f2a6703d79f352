import { type DemoLogins, seedDemo } from '@/lib/demo/seed-demo';
import { listStores } from '@/lib/engine/mall/list-stores';
import { environment } from '@/lib/platform/config/environment';
import { inTurn } from '@/lib/platform/fleet/take-turns';
import { runOperation } from '@/lib/platform/operations/run';
import { step } from './progress';
import { operator } from './super-user';

/** The demo goes into a new embedded database unless it is turned off, and into any empty mall if it is turned on. */
export async function stockDemoIfWanted(isNewEmbeddedDatabase: boolean): Promise<DemoLogins | undefined> {
  if (!(environment().GALLERIA_DEMO ?? isNewEmbeddedDatabase)) return undefined;
  return inTurn('demo', async () => {
    if ((await runOperation(listStores, operator, { limit: 1 })).total > 0) return undefined;
    return step('Stocking the demo stores', seedDemo);
  });
}
