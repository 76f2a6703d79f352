import { and, defineJob, eq, lt, setting, z } from 'galleria-mall';
import { stockists } from './table';

const DAY_MS = 24 * 60 * 60 * 1000;

export const forgetSuggestions = defineJob({
  code: 'forget-hidden-stockists',
  title: 'Forget hidden stockists',
  summary: 'Deletes the stockists that are hidden and were added long ago, such as shoppers’ suggestions.',
  cron: '30 3 * * 1',
  startsOff: true,
  settings: z.object({ days: setting.count(90) }),
  labels: { days: { label: 'Days to keep them' } },
  async run({ step, now, log }, { days }) {
    const isOld = and(eq(stockists.isShown, false), lt(stockists.createdAt, new Date(now.getTime() - days * DAY_MS)));
    // A job holds no transaction, so it writes in a step.
    const deleted = await step(({ db }) => db.delete(stockists).where(isOld).returning());
    await log(`Deleted ${deleted.length}.`);
  },
});
