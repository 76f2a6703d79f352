import { lt } from 'drizzle-orm';
import { z } from 'zod';
import { staffRealm } from '@/lib/engine/access/realm';
import { CART_DAYS } from '@/lib/engine/cart/limits';
import { carts } from '@/lib/engine/cart/schema';
import { customerRealm } from '@/lib/engine/customers/customer-realm';
import { assistedLogins } from '@/lib/engine/customers/schema';
import { forgetUnconfirmed } from '@/lib/engine/marketing/consent/subscribe';
import { forgetOldSearches } from '@/lib/engine/reports/missed-searches';
import { expireBrowsing } from '@/lib/engine/segments/profiles/expire-browsing';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { MOST_LOCKOUT_MINUTES } from '@/lib/platform/config/schema';
import { sweepScratch } from '@/lib/platform/files/scratch';
import { deleteFilesBefore, sweepBriefFiles } from '@/lib/platform/files/storage';
import { defineOperation } from '@/lib/platform/operations/define';

const UPLOAD_DAYS = 7;
/** For one that may hold passwords or card numbers, from its last check. */
const SECRET_UPLOAD_HOURS = 2;

export const clearExpired = defineOperation({
  name: 'clearExpired',
  summary: 'Delete expired logins and links, forgotten carts, old browsing and old import files',
  scope: 'mall',
  access: 'system',
  schedule: '17 * * * *',
  input: z.object({}),
  output: z.object({}),
  async run({ now }) {
    const daysAgo = (days: number): Date => new Date(now.getTime() - days * 86_400_000);
    await visitEveryDatabase(async (db) => {
      for (const { logins, links, failures } of [staffRealm, customerRealm]) {
        await db.delete(logins).where(lt(logins.expiresAt, now));
        await db.delete(links).where(lt(links.expiresAt, now));
        await db.delete(failures).where(lt(failures.lastAt, daysAgo(MOST_LOCKOUT_MINUTES / (24 * 60))));
      }
      await db.delete(assistedLogins).where(lt(assistedLogins.expiresAt, now));
      await db.delete(carts).where(lt(carts.updatedAt, daysAgo(CART_DAYS)));
      await expireBrowsing(db, now);
      await forgetUnconfirmed(db, now);
      await forgetOldSearches(db, now);
      return [];
    });
    await deleteFilesBefore('imports', daysAgo(UPLOAD_DAYS));
    await sweepBriefFiles('imports', daysAgo(SECRET_UPLOAD_HOURS / 24));
    await sweepScratch(daysAgo(1));
    return {};
  },
});
