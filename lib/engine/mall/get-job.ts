import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { jobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { jobs } from '@/lib/platform/jobs/schema';
import { isAllowed } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';

export const getJob = defineOperation({
  name: 'getJob',
  summary: "Read a job's progress and result",
  route: 'GET /admin/jobs/{id}',
  scope: 'mall',
  anyHostname: true,
  access: 'staff',
  input: z.object({ id }),
  output: jobView,
  async run({ db, store, actor }, { id }) {
    const [job] = await db.select().from(jobs).where(eq(jobs.id, id));
    // The right that counts is the one for the job's own panel, in the job's own store.
    const mayWatch = job && isAllowed(actor, { panel: job.panel, right: 'read' }, { id: job.storeId });
    if (!mayWatch || (store && store.id !== job.storeId)) throw new Problem('not_found');
    return toJobView(job);
  },
});
