import { and, eq } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { randomCode } from '@/lib/platform/text/codes';
import { addCoupons } from './add-coupons';
import { coupons } from './schema';

/** Codes of one use each, for a shopper who has paid for them. */
export function issueSoldCoupons(db: Db, promotionId: string, count: number): Promise<{ id: string; code: string }[]> {
  const codes = Array.from({ length: count }, () => randomCode(4));
  return addCoupons(db, promotionId, codes, { maxUses: 1, isSold: true });
}

/** Void a used one too: its use comes back if the order that it was spent on is cancelled. */
export async function setCouponsActive(db: Db, ids: string[], active: boolean): Promise<void> {
  await db
    .update(coupons)
    .set({ active })
    .where(and(isAnyOf(coupons.id, ids), eq(coupons.active, !active)));
}
