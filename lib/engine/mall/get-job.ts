import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { visitEveryDatabase } from '@/lib/engine/tenancy/every-database';
import { catchUp } from '@/lib/platform/cache/invalidation';
import { type Db, storeReader } from '@/lib/platform/db/handles';
import type { Database } from '@/lib/platform/db/scopes';
import { isInAudience } from '@/lib/platform/jobs/audience';
import { type JobView, jobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { jobs, mallJobs } from '@/lib/platform/jobs/schema';
import { isAllowed, isSuperUser } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { registeredOperations } from '@/lib/platform/operations/registry';

export const getJob = defineOperation({
  name: 'getJob',
  summary: "Read a job's progress and result",
  route: 'GET /admin/jobs/{id}',
  scope: 'mall',
  hostname: 'any',
  access: 'staff',
  openToKeys: true,
  audit: 'never',
  input: z.object({ id }),
  output: jobView,
  async run({ db, store, actor }, { id }) {
    const [mallJob] = isSuperUser(actor) ? await db.select().from(mallJobs).where(eq(mallJobs.id, id)) : [];
    if (mallJob) return afterCatchingUp(toJobView(mallJob), null);

    const findIn = (there: Db): Promise<(typeof jobs.$inferSelect)[]> =>
      there.select().from(jobs).where(eq(jobs.id, id));
    const [job] = store ? await findIn(storeReader(store)) : (await visitEveryDatabase(findIn)).rows;
    const watcher = registeredOperations().find(({ name }) => name === job?.watcher);
    // The right that counts is the one in the job's own store.
    if (!job || !watcher || !isAllowed(actor, watcher, { id: job.storeId }) || !isInAudience(actor, job))
      throw new Problem('not_found');
    return afterCatchingUp(toJobView(job), store?.database ?? null);
  },
});

/** Whoever is told that a job is done sees its work in their next call, though another process did it. */
async function afterCatchingUp(job: JobView, database: Database): Promise<JobView> {
  if (job.status === 'done') await catchUp(database);
  return job;
}
