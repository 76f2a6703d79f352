import { lt } from 'drizzle-orm';
import { z } from 'zod';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { mails, mallMails } from '@/lib/platform/mail/schema';
import { deleteRows, through } from './delete-rows';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

const shared = {
  code: 'old-mail',
  cron: '45 3 * * *',
  // The queue's last try at sending a mail comes well within the shortest period.
  settings: z.object({ mailDays: setting.within(14, LONGEST_DAYS, 180) }),
};

export const oldMail = defineJob({
  ...shared,
  ...wordsOf('oldMail'),
  needs: { panel: 'outbox', right: 'edit' },
  async run(context, { mailDays }) {
    const count = await deleteRows(context, mails, lt(mails.createdAt, daysBefore(context.now, mailDays)));
    await context.log('jobLog.mails', { count });
  },
});

export const oldMallMail = defineJob({
  ...shared,
  ...wordsOf('oldMallMail'),
  scope: 'mall',
  async run(context, { mailDays }) {
    const isOld = lt(mallMails.createdAt, daysBefore(context.now, mailDays));
    await context.log('jobLog.mails', { count: await deleteRows(through(context.db, context), mallMails, isOld) });
  },
});
