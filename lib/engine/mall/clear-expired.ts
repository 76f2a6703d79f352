import { lt } from 'drizzle-orm';
import { z } from 'zod';
import { staffLogins } from '@/lib/engine/access/schema';
import { CART_DAYS } from '@/lib/engine/cart/limits';
import { carts } from '@/lib/engine/cart/schema';
import { customerLogins } from '@/lib/engine/customers/schema';
import { deleteFilesBefore } from '@/lib/platform/files/storage';
import { defineOperation } from '@/lib/platform/operations/define';

const UPLOAD_DAYS = 7;

export const clearExpired = defineOperation({
  name: 'clearExpired',
  summary: 'Delete expired logins, forgotten carts and old import files',
  scope: 'mall',
  access: 'system',
  schedule: '17 * * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ db, now }) {
    const daysAgo = (days: number): Date => new Date(now.getTime() - days * 86_400_000);
    await db.delete(staffLogins).where(lt(staffLogins.expiresAt, now));
    await db.delete(customerLogins).where(lt(customerLogins.expiresAt, now));
    await db.delete(carts).where(lt(carts.updatedAt, daysAgo(CART_DAYS)));
    await deleteFilesBefore('imports', daysAgo(UPLOAD_DAYS));
    return {};
  },
});
