import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { appointAdministrator, type hashedAccount } from '@/lib/engine/access/staff-accounts';
import { adoptOwnPrices } from '@/lib/engine/catalog/base-price';
import { listStrayParts } from '@/lib/engine/catalog/bundles/list-stray-parts';
import { openLedger } from '@/lib/engine/catalog/stock-ledger';
import { installStartingContent } from '@/lib/engine/content/starting-content';
import { copyStore } from '@/lib/engine/mall/copying/copy-store';
import { installStartingStatuses } from '@/lib/engine/orders/statuses';
import { installStartingMethods } from '@/lib/engine/pricing/methods';
import { storeAdded } from '@/lib/engine/tenancy/events';
import type { StoreEntry } from '@/lib/engine/tenancy/read-store';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { type Db, withinStore } from '@/lib/platform/db/handles';
import { type Database, type Scope, scopeKinds } from '@/lib/platform/db/scopes';
import type { MallContext } from '@/lib/platform/operations/define';
import { slugTaken } from '@/lib/platform/operations/problem';
import { moveStore } from './change-sharing';
import { fillOwnDatabase } from './own-database';
import { lockScopes } from './sharing-locks';
import { type SharingWish, wishedSibling } from './siblings';
import { readStoreView, storeView } from './store-view';

type Settings = Omit<typeof storeSettings.$inferInsert, 'storeId'>;

interface Opening extends SharingWish {
  id: string;
  slug: string;
  database: Database;
  admin?: z.output<typeof hashedAccount>;
}

/** A store starts empty with these settings, or as a copy of another with some of them changed. */
type Start =
  | { source?: undefined; settings: Settings }
  | { source: StoreEntry; settings: Partial<Settings> & Pick<Settings, 'name' | 'currency'> };

export const openedStore = storeView.extend({
  admin: z
    .object({ email: z.string(), hadAccount: z.boolean().describe('If so, their password is unchanged') })
    .nullable(),
});

/** All of it commits with the caller's transaction. With a source or a sibling, the caller holds the sharing still. */
export async function openStore(
  context: MallContext,
  opening: Opening,
  start: Start,
): Promise<z.output<typeof openedStore>> {
  const { db, now } = context;
  const { id, slug, database, admin } = opening;
  const { source, settings } = start;
  const poolMate = await wishedSibling(db, opening, 'pool', database !== null);
  const catalogMate = await wishedSibling(db, opening, 'catalog', database !== null);
  // A copy's products are not in a third store's catalogue, so it joins that afterwards, bringing them along.
  const joinsAfterwards = source && catalogMate && catalogMate.catalogId !== source.catalogId;
  // Before the copy, whose statistics an import into that catalogue would wait for while it held this lock.
  if (joinsAfterwards) await lockScopes(db, [catalogMate.catalogId]);
  const sharedCatalog = joinsAfterwards ? undefined : catalogMate?.catalogId;
  const target: Scope = {
    id,
    database,
    poolId: poolMate?.poolId ?? randomUUID(),
    catalogId: sharedCatalog ?? randomUUID(),
  };

  const { name, currency } = settings;
  const inserted = await db
    .insert(stores)
    .values({ ...target, slug, name, currency, createdAt: now })
    .onConflictDoNothing()
    .returning();
  if (inserted.length === 0) throw slugTaken(slug);
  const appointed = admin ? await appointAdministrator(db, id, admin) : null;

  async function furnish(own: Db): Promise<void> {
    // Never the source's, whose staff would hear of this store's orders.
    const alertEmails = admin ? [admin.email] : [];
    if (!start.source)
      return withinStore(own, target, () => furnishEmptyStore(own, { ...start.settings, alertEmails }));
    const scopes = scopeKinds.filter((kind) => !{ store: false, pool: poolMate, catalog: sharedCatalog }[kind]);
    await copyStore(db, own, { source: start.source, target, scopes });
    if (!sharedCatalog) {
      await adoptOwnPrices(own, { ...target, currency });
      await openLedger(own, target.catalogId, now);
      await listStrayParts(own, target.catalogId);
    }
    await own
      .update(storeSettings)
      .set({ ...settings, alertEmails })
      .where(eq(storeSettings.storeId, id));
  }
  await (database ? fillOwnDatabase(database, furnish) : furnish(db));

  if (joinsAfterwards) await moveStore(context, { slug, shareProductsWith: catalogMate.slug });
  if (poolMate || catalogMate) context.invalidate('directory');
  await storeAdded.emit(context, { id, slug });
  return { ...(await readStoreView(context, { slug })), admin: appointed };
}

async function furnishEmptyStore(db: Db, settings: Settings): Promise<void> {
  await db.insert(storeSettings).values(settings);
  await installStartingMethods(db);
  await installStartingStatuses(db);
  await installStartingContent(db, settings.language);
}
