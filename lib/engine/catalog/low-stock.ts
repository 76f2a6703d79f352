import { z } from 'zod';
import { alertStaff } from '@/lib/engine/mail/send-mail';
import { isAnyOf } from '@/lib/platform/db/columns';
import { defineEvent } from '@/lib/platform/events/events';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { isWithoutMail } from '@/lib/platform/mail/without-mail';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { readStockPage } from './read-stock';
import { variants } from './schema';

const MOST_IN_A_MAIL = 200;

/** In the store whose sale, count or import took these variants down to their reorder level. */
export const stockFellLow = defineEvent<{ variantIds: string[] }>('stockFellLow');

/** Once, as stock falls to its reorder level, and not again until it has been above it. */
export async function alertIfLow(
  context: StoreContext,
  changes: { variant: typeof variants.$inferSelect; stock: number }[],
): Promise<void> {
  const { db, store } = context;
  const fallen = changes.filter(({ variant, stock }) => {
    const level = variant.reorderLevel ?? store.reorderLevel;
    return level !== null && variant.stock !== null && variant.stock > level && stock <= level;
  });
  if (fallen.length === 0) return;
  const variantIds = fallen.map(({ variant }) => variant.id);
  await stockFellLow.emit(context, { variantIds });
  if (!isWithoutMail())
    await runLater(db, store.id, mailLowStock, [{ variantIds: variantIds.slice(0, MOST_IN_A_MAIL) }]);
}

export const mailLowStock = defineOperation({
  name: 'mailLowStock',
  summary: 'Tell the staff of variants that have fallen to their reorder level',
  access: 'system',
  crew: 'mail',
  input: z.object({ variantIds: z.array(id) }),
  output: z.object({}),
  async run(context, { variantIds }) {
    const { items } = await readStockPage(context, isAnyOf(variants.id, variantIds), { limit: MOST_IN_A_MAIL });
    const products = items.map(({ name, sku, stock }) => ({ name, sku, stock }));
    if (products.length > 0) await alertStaff(context, 'staff-stock', { products });
    return {};
  },
});
