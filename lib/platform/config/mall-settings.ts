import { onlyRow } from '@/lib/platform/db/columns';
import { type Db, mallDb } from '@/lib/platform/db/handles';
import { mallSettings } from './schema';

export async function readMallSettings(db: Db = mallDb()): Promise<typeof mallSettings.$inferSelect> {
  return onlyRow(await db.select().from(mallSettings));
}
