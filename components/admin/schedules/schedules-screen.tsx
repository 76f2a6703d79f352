import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { loadAll } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import type { ScheduleView } from '@/lib/engine/upkeep/schedules/read-schedules';
import { type Place, places } from './places';
import { RunBadge } from './run-badge';
import { isOpen, timeIn, zoneName } from './times';

const columns = 'grid gap-x-6 gap-y-1.5 px-4 sm:px-5 md:grid-cols-[2fr_1.2fr_1fr]';

async function ScheduleRow({ place, schedule }: { place: Place; schedule: ScheduleView }): Promise<ReactNode> {
  const { t, language } = await currentView();
  const { code, name, summary, inWords, nextAt, timeZone, lastRun } = schedule;
  return (
    <li className={`${columns} relative border-line border-t py-3 hover:bg-surface max-md:first:border-t-0`}>
      <div className="min-w-0">
        <Link href={`/admin/${place}/${code}`} prefetch={false} className="font-medium after:absolute after:inset-0">
          {name}
        </Link>
        <p className="line-clamp-2 text-muted text-xs">{summary}</p>
      </div>
      <div>
        {nextAt ? (
          <>
            {inWords}
            <p className="text-muted text-xs">
              {t('admin.schedules.next', { when: timeIn(nextAt, language, timeZone) })}
            </p>
          </>
        ) : (
          <Badge>{t('admin.schedules.off')}</Badge>
        )}
      </div>
      <div className="flex items-center gap-x-2 gap-y-0.5 md:flex-col md:items-start">
        {lastRun && <RunBadge run={lastRun} />}
        <p className="text-muted text-xs">
          {lastRun ? timeIn(lastRun.startedAt ?? lastRun.dueAt, language, timeZone) : t('admin.schedules.never')}
        </p>
      </div>
    </li>
  );
}

export async function SchedulesScreen({ place }: { place: Place }): Promise<ReactNode> {
  const schedules = await loadAll<ScheduleView>(places[place].list);
  const { t, timeZone } = await currentView();
  return (
    <>
      <PageHeader
        title={t(`admin.${place}.title`)}
        description={t(`admin.${place}.intro`, { zone: zoneName(timeZone) })}
      />
      {schedules.some(({ lastRun }) => isOpen(lastRun)) && <KeepRefreshing />}
      <Card flush>
        <div aria-hidden className={`${columns} py-2.5 font-medium text-muted text-xs max-md:hidden`}>
          <span>{t('admin.schedules.job')}</span>
          <span>{t('admin.schedules.when')}</span>
          <span>{t('admin.schedules.lastRun')}</span>
        </div>
        <ul>
          {schedules.map((schedule) => (
            <ScheduleRow key={schedule.code} place={place} schedule={schedule} />
          ))}
        </ul>
      </Card>
    </>
  );
}
