import { z } from 'zod';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { BROWSING_DAYS } from '@/lib/engine/segments/profiles/browsing';
import { expireBrowsing } from '@/lib/engine/segments/profiles/expire-browsing';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { wordsOf } from './standard-job';

/** Every other tag is worked out when it is asked for. Only those from browsing can go stale. */
export const customerTags = defineJob({
  code: 'customer-tags',
  ...wordsOf('customerTags'),
  cron: '45 2 * * *',
  settings: z.object({ browsingDays: setting.within(1, BROWSING_DAYS, 60) }),
  async run({ step, log, now }, { browsingDays }) {
    await log('jobLog.browsing', { count: await step(({ db }) => expireBrowsing(db, now, browsingDays)) });
  },
});
