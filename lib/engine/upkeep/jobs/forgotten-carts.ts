import { lt } from 'drizzle-orm';
import { z } from 'zod';
import { CART_DAYS } from '@/lib/engine/cart/limits';
import { carts } from '@/lib/engine/cart/schema';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { deleteRows } from './delete-rows';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

export const forgottenCarts = defineJob({
  code: 'forgotten-carts',
  ...wordsOf('forgottenCarts'),
  cron: '15 2 * * *',
  settings: z.object({ cartDays: setting.within(7, LONGEST_DAYS, CART_DAYS) }),
  async run(context, { cartDays }) {
    const count = await deleteRows(context, carts, lt(carts.updatedAt, daysBefore(context.now, cartDays)));
    await context.log('jobLog.carts', { count });
  },
});
