'use client';

import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { BackupState } from '@/lib/engine/transfer/backup/backup-state';

const POLL_MILLISECONDS = 1500;

/** The web server is away for most of a restore, so no answer is no news. */
async function isOver(): Promise<boolean> {
  const answer = await fetch('/api/browser/admin/backup-state').catch(() => null);
  // The restored mall knows only the logins of its own time.
  if (answer && [401, 403].includes(answer.status)) return true;
  const state: BackupState | null = answer?.ok ? await answer.json().catch(() => null) : null;
  return state?.restore?.status === 'done' || state?.restore?.status === 'failed';
}

export function RestoreWatch(): ReactNode {
  const t = useTranslations('admin.backups.restore');
  useEffect(() => {
    const timer = setInterval(async () => {
      if (!(await isOver())) return;
      clearInterval(timer);
      location.reload();
    }, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return (
    <Card>
      <div role="status" className="flex items-start gap-3">
        <LoaderCircle aria-hidden className="size-5 shrink-0 animate-spin text-accent" />
        <div>
          <p className="font-semibold">{t('underWay')}</p>
          <p className="mt-1 text-muted">{t('wait')}</p>
        </div>
      </div>
    </Card>
  );
}
