import { sql } from 'drizzle-orm';
import type { StoreContext } from '@/lib/platform/operations/define';

/** One change to a store's menus or home page at a time, since each renumbers rows that another may be adding. */
export async function lockContent({ db, store, invalidate }: StoreContext): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`content ${store.id}`}))`);
  invalidate(`store:${store.id}`);
}
