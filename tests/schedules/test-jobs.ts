import { setTimeout as sleep } from 'node:timers/promises';
import { defineJob, setting, z } from 'galleria-mall';

const shared = { title: { en: 'Tally', de: 'Zählung' }, summary: 'For tests', cron: '0 9 * * *', startsOff: true };

/** It does as its settings say. */
export const tally = defineJob({
  ...shared,
  code: 'tally',
  settings: z.object({ manner: setting.select('plain', 'throws', 'hangs', 'chatters') }),
  async run({ store, log, warn, signal }, { manner }) {
    await log({ en: 'Counted {store}', de: '{store} gezählt' }, { store: store.slug });
    if (manner === 'throws') throw new Error('The key is hunter2');
    if (manner === 'hangs') await sleep(50_000, undefined, { signal });
    for (let line = 0; manner === 'chatters' && line < 210; line += 1) await warn(`\0${'x'.repeat(5000)}`);
  },
});

export const choosy = defineJob({
  ...shared,
  code: 'choosy',
  storesWithWork: (db) => db.execute(`select store_id as "storeId" from store_settings where name = 'Has work'`),
  run: async () => {},
});
