import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';
import type { RunView } from '@/lib/engine/upkeep/schedules/read-runs';

const tones = { queued: 'neutral', running: 'neutral', done: 'success', warned: 'warning', failed: 'danger' } as const;

export async function RunBadge({ run }: { run: RunView }): Promise<ReactNode> {
  const { t } = await currentView();
  const state = run.status === 'done' && run.hasWarnings ? 'warned' : run.status;
  return <Badge tone={tones[state]}>{t(`admin.schedules.states.${state}`)}</Badge>;
}
