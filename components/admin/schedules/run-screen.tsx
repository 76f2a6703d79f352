import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { type Place, places } from './places';
import { RunBadge } from './run-badge';
import { durationOf, isOpen, timeIn } from './times';

const colours = { info: '', warning: 'text-amber-800', error: 'text-danger' };

export async function RunScreen({ place, code, id }: { place: Place; code: string; id: string }): Promise<ReactNode> {
  const [{ name, timeZone }, run] = await Promise.all([
    load(places[place].get, { code }),
    load(places[place].run, { code, id }),
  ]);
  const { t, language } = await currentView();
  const clock = new Intl.DateTimeFormat(language, { timeStyle: 'medium', timeZone });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.schedules.runOf', { when: timeIn(run.startedAt ?? run.dueAt, language, timeZone) })}
        back={{ href: `/admin/${place}/${code}`, label: name }}
        badge={<RunBadge run={run} />}
      />
      {isOpen(run) && <KeepRefreshing />}
      <div className="space-y-4">
        <Card>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.schedules.startedBy')}>{run.askedBy ?? t('admin.schedules.theSchedule')}</Fact>
            <Fact label={t('admin.schedules.due')}>{timeIn(run.dueAt, language, timeZone)}</Fact>
            {run.milliseconds !== null && (
              <Fact label={t('admin.schedules.duration')}>{durationOf(run.milliseconds, language)}</Fact>
            )}
          </dl>
        </Card>
        <Card title={t('admin.schedules.log')}>
          {run.log.length === 0 && <p className="text-muted">{t('admin.schedules.emptyLog')}</p>}
          <ol className="space-y-2">
            {run.log.map(({ at, level, text, cause }, index) => (
              <li key={index} className="flex gap-4">
                <time dateTime={at} className="shrink-0 text-muted tabular-nums">
                  {clock.format(new Date(at))}
                </time>
                <div className="wrap-anywhere min-w-0">
                  <p className={clsx('whitespace-pre-line', colours[level])}>{text}</p>
                  {cause && <p className="mt-1 font-mono text-muted text-xs">{cause}</p>}
                </div>
              </li>
            ))}
          </ol>
        </Card>
      </div>
    </div>
  );
}
