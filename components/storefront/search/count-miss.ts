import { headers } from 'next/headers';
import { after, userAgent } from 'next/server';
import { recordMissedSearch } from '@/lib/engine/reports/missed-searches';
import { log } from '@/lib/platform/log';
import { guest } from '@/lib/platform/operations/access';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { currentStore } from '@/lib/web/call';
import { addressOf } from '@/lib/web/request';

/** Written once the page has been sent, so the search neither waits for it nor fails with it. */
export async function countMissedSearch(q: string): Promise<void> {
  const [store, asked] = await Promise.all([currentStore(), headers()]);
  if (userAgent({ headers: asked }).isBot) return;
  const caller = { store, actor: guest, address: addressOf(asked) };
  after(() =>
    runOperation(recordMissedSearch, caller, { q }).catch((err: unknown) => {
      if (!isProblem(err)) log.error({ err }, 'A search that found nothing was not counted');
    }),
  );
}
