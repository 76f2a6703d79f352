import { lt } from 'drizzle-orm';
import { type Realm, staffRealm } from '@/lib/engine/access/realm';
import { customerRealm } from '@/lib/engine/customers/customer-realm';
import { assistedLogins } from '@/lib/engine/customers/schema';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { MOST_LOCKOUT_MINUTES } from '@/lib/platform/config/schema';
import { type Deleter, deleteRows, through } from './delete-rows';
import { daysBefore, wordsOf } from './standard-job';

async function clearRealm(deleter: Deleter, { logins, links, failures }: Realm, now: Date): Promise<number> {
  await deleteRows(deleter, failures, lt(failures.lastAt, daysBefore(now, MOST_LOCKOUT_MINUTES / (24 * 60))));
  const expiredLinks = await deleteRows(deleter, links, lt(links.expiresAt, now));
  return expiredLinks + (await deleteRows(deleter, logins, lt(logins.expiresAt, now)));
}

export const expiredLogins = defineJob({
  code: 'expired-logins',
  ...wordsOf('expiredLogins'),
  cron: '0 2 * * *',
  async run(context) {
    const assisted = await deleteRows(context, assistedLogins, lt(assistedLogins.expiresAt, context.now));
    await context.log('jobLog.logins', { count: assisted + (await clearRealm(context, customerRealm, context.now)) });
  },
});

export const expiredStaffLogins = defineJob({
  code: 'expired-logins',
  ...wordsOf('expiredStaffLogins'),
  scope: 'mall',
  cron: '0 2 * * *',
  async run(context) {
    await context.log('jobLog.logins', {
      count: await clearRealm(through(context.db, context), staffRealm, context.now),
    });
  },
});
