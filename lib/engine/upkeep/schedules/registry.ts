import type { OperationScope } from '@/lib/platform/operations/define';
import type { Job } from './define-job';

let registered: Job[] = [];

export function registerJobs(jobs: Job[]): void {
  registered = jobs;
}

export const jobsOf = (scope: OperationScope): Job[] => registered.filter((job) => (job.scope ?? 'store') === scope);
