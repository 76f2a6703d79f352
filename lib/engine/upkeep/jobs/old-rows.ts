import { deleteOldDeliveries } from '@/lib/engine/integrations/webhooks/deliveries';
import { forgetUnconfirmed } from '@/lib/engine/marketing/consent/subscribe';
import { forgetOldSearches } from '@/lib/engine/reports/missed-searches';
import { expireBrowsing } from '@/lib/engine/segments/profiles/expire-browsing';
import type { Db } from '@/lib/platform/db/handles';
import { deleteOldIdempotentRequests } from '@/lib/platform/idempotency/claim';

/**
 * Rows whose lifetime is no store's to choose. Add a new table's here: each is called every hour for each database, with
 * the handle that sees every store.
 */
export const oldRows: ((db: Db, now: Date) => Promise<unknown>)[] = [
  deleteOldDeliveries,
  deleteOldIdempotentRequests,
  // The longest that shoppers are told of, which holds whatever a store's own job is set to.
  expireBrowsing,
  forgetUnconfirmed,
  forgetOldSearches,
];
