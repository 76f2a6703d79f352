import { describeSettings } from '@/lib/engine/pricing/setting-fields';
import { SetupError } from '@/lib/platform/config/environment';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import type { OperationScope } from '@/lib/platform/operations/define';
import { isCron } from './cron';
import type { Job } from './define-job';

let registered: Job[] = [];

const scopeOf = (job: Job): OperationScope => job.scope ?? 'store';

function faultOf(job: Job, all: Job[]): string | undefined {
  if (!/^[a-z0-9][a-z0-9-]{0,59}$/.test(job.code)) return 'needs a code of lower-case letters, digits and hyphens';
  if (all.find((other) => other.code === job.code && scopeOf(other) === scopeOf(job)) !== job)
    return 'has the code of another';
  if (!isCron(job.cron)) return `has "${job.cron}" as its cron, and needs five fields that name a time`;
  if (job.settings?.safeParse({}).success === false) return 'needs a default for each setting';
  // Settings are shown, audited and cloned as they are, and the mall has no currency.
  const unfit = ['secret', 'table', 'zones', ...(job.scope === 'mall' ? ['amount'] : [])];
  const field = describeSettings(job.settings, translatorFor(DEFAULT_LANGUAGE)).find(({ kind }) =>
    unfit.includes(kind),
  );
  return field && `cannot have a setting of the kind "${field.kind}"`;
}

export function registerJobs(standard: Job[], added: Job[] = []): void {
  const all = [...standard, ...added];
  for (const job of added) {
    const fault = faultOf(job, all);
    if (fault) throw new SetupError(`The job "${job.code}" in galleria.config.ts ${fault}.`);
  }
  registered = all;
}

export const jobsOf = (scope: OperationScope): Job[] => registered.filter((job) => scopeOf(job) === scope);

export const findJob = (scope: OperationScope, code: string): Job | undefined =>
  jobsOf(scope).find((job) => job.code === code);
