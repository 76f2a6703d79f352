import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';
import type { PastImport } from '@/lib/engine/transfer/imports';

type Outcome = 'running' | 'checked' | 'imported' | 'failed';

export function outcomeOf({ status, result }: PastImport): Outcome {
  if (status === 'failed') return 'failed';
  if (status !== 'done') return 'running';
  return result?.dryRun ? 'checked' : 'imported';
}

export async function OutcomeBadge({ job }: { job: PastImport }): Promise<ReactNode> {
  const { t } = await currentView();
  const outcome = outcomeOf(job);
  return (
    <Badge tone={outcome === 'imported' ? 'success' : 'neutral'}>
      <span className={outcome === 'failed' ? 'text-danger' : undefined}>{t(`import.outcome.${outcome}`)}</span>
    </Badge>
  );
}
