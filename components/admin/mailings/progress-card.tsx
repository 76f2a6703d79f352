import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { ProgressBar } from '@/components/admin/import/progress-bar';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { MailingView, Progress } from '@/lib/engine/marketing/mailings/read-mailings';
import { audienceName } from './mailing-parts';

const SHOWN = ['sent', 'kept', 'waiting', 'skipped', 'refused', 'unsure'] as const;

export async function ProgressCard({
  mailing,
  progress,
}: {
  mailing: MailingView;
  progress: Progress;
}): Promise<ReactNode> {
  const view = await currentView();
  const { t, dateTime } = view;
  const { status, isPaused, failure, startedAt, endedAt } = mailing;
  const total = mailing.recipients ?? 0;
  const done = total - progress.outcomes.waiting;
  const rows = SHOWN.filter((outcome) => progress.outcomes[outcome] > 0).map((outcome): [string, string] => [
    t(`admin.mailings.outcomes.${outcome === 'waiting' && status === 'stopped' ? 'stopped' : outcome}`),
    t('admin.mailings.number', { count: progress.outcomes[outcome] }),
  ]);
  if (startedAt) rows.push([t('admin.mailings.startedAt'), dateTime(startedAt)]);
  if (endedAt) rows.push([t('admin.mailings.endedAt'), dateTime(endedAt)]);
  return (
    <Card title={t('admin.mailings.progress')} description={audienceName(mailing, view)}>
      {status === 'sending' && <KeepRefreshing />}
      <ProgressBar label={t('admin.mailings.doneOf', { done, total })} percent={Math.floor((100 * done) / total)} />
      {isPaused && (
        <Notice tone={failure ? 'danger' : 'info'} className="mt-4">
          {failure ? t('admin.mailings.pausedByServer', { reason: failure }) : t('admin.mailings.pausedWhileClosed')}
        </Notice>
      )}
      <dl className="mt-4 space-y-1.5">
        {rows.map(([label, value]) => (
          <div key={label} className="flex justify-between gap-4">
            <dt className="text-muted">{label}</dt>
            <dd className="text-end tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export async function MissedCard({ missed }: Pick<Progress, 'missed'>): Promise<ReactNode> {
  const { t } = await currentView();
  if (missed.length === 0) return null;
  return (
    <Card title={t('admin.mailings.missed')}>
      <ul className="wrap-anywhere max-h-96 space-y-2 overflow-y-auto">
        {missed.map(({ email, failure }) => (
          <li key={email}>
            {email}
            <span className="block text-muted text-xs">{failure ?? t('admin.mailings.noAnswer')}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}
