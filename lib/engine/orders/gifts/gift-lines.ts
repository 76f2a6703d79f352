import { eq } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import { gifts } from './schema';

/** The ids of an order's lines that are gifts. */
export async function giftLinesOf(db: Db, orderId: string): Promise<string[]> {
  const rows = await db.selectDistinct({ lineId: gifts.lineId }).from(gifts).where(eq(gifts.orderId, orderId));
  return rows.flatMap(({ lineId }) => lineId ?? []);
}
