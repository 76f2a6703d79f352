import { recordMissedSearch } from '@/lib/engine/reports/missed-searches';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo } from './callers';
import { chanceFor } from './chance';
import type { OpenStore } from './open-store';

/** What each store does not sell, with how often it is asked for in a month. */
const missesByStore: Record<string, Record<string, number>> = {
  oakum: { apron: 7, tablecloth: 5, doormat: 3, corkscrew: 2, wok: 1 },
  sprigwell: { orchid: 6, bonsai: 4, terrarium: 3, hyacinth: 1 },
  tonvarde: { soundbar: 6, cassette: 3, kassettendeck: 2, minidisc: 1 },
};

export async function addMissedSearches({ demo, store }: OpenStore): Promise<void> {
  for (const [q, monthly] of Object.entries(missesByStore[demo.slug] ?? {})) {
    const chance = chanceFor(q);
    const lately = Array.from({ length: monthly }, () => chance.between(0, 28));
    const earlier = Array.from({ length: chance.between(0, monthly) }, () => chance.between(31, 58));
    for (const age of [...lately, ...earlier])
      await runOperation(recordMissedSearch, { store, actor: guest, now: daysAgo(age) }, { q });
  }
}
