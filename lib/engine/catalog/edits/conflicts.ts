import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { listingEdits, productEdits } from './schema';

export const expectedVersionId = z
  .string()
  .max(100)
  .optional()
  .describe('The `versionId` that was read. If given, the edit is refused once someone else has made one.');

export const editConflict = z.object({
  versionId: z.string(),
  editedHere: z.object({ staff: z.string().nullable(), at: z.string() }).nullable(),
  editedElsewhere: z.object({ store: z.string(), at: z.string() }).nullable(),
});
export type EditConflict = z.output<typeof editConflict>;

/** Notes who made an edit, for whoever it gets in the way of. One that reaches `here` alone is no sibling's concern. */
export async function recordEdits(
  { db, actor, store }: StoreContext,
  productIds: string[],
  reach: 'here' | 'catalog',
  staff = staffEmailOf(actor),
): Promise<void> {
  if (productIds.length === 0) return;
  const ids = sql`unnest(${sql.param(productIds)}::uuid[])`;
  const at = sql`${new Date().toISOString()}::timestamptz`;
  await db.execute(sql`
    insert into listing_edits (product_id, staff, edited_at) select ${ids}, ${staff}::text, ${at}
    on conflict (store_id, product_id) do update set staff = excluded.staff, edited_at = excluded.edited_at`);
  if (reach === 'here') return;
  await db.execute(sql`
    insert into product_edits (product_id, store_name, edited_at) select ${ids}, ${store.name}::text, ${at}
    on conflict (catalog_id, product_id) do update set store_name = excluded.store_name, edited_at = excluded.edited_at`);
}

/** The product must be locked, and `versionId` read after that. */
export async function requireVersion(
  { db }: StoreContext,
  productId: string,
  versionId: string,
  expected: string,
): Promise<void> {
  if (versionId === expected) return;
  const [here] = await db.select().from(listingEdits).where(eq(listingEdits.productId, productId));
  const [last] = await db.select().from(productEdits).where(eq(productEdits.productId, productId));
  const isSiblings = last && !(here && here.editedAt >= last.editedAt);
  const details: EditConflict = {
    versionId,
    editedHere: here ? { staff: here.staff, at: here.editedAt.toISOString() } : null,
    editedElsewhere: isSiblings ? { store: last.storeName, at: last.editedAt.toISOString() } : null,
  };
  throw new Problem('conflict', { reason: 'refusals.editedMeanwhile', details });
}
