import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import type { FieldDescription } from '@/components/admin/form/description';
import { runTask } from '@/components/admin/form/task-action';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import { settingAsField } from '@/components/admin/methods/setting-fields';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { ScheduleView } from '@/lib/engine/upkeep/schedules/read-schedules';
import { type Place, places } from './places';
import { RunHistory } from './run-history';
import { ScheduleForm } from './schedule-form';
import { isOpen, timeIn } from './times';

async function ScheduleCard({ place, schedule }: { place: Place; schedule: ScheduleView }): Promise<ReactNode> {
  const { t, may, store } = await currentView();
  const { update, preview } = places[place];
  const { code, cron, isOn, timeZone, isLocked } = schedule;
  const onOrOff: FieldDescription = { name: 'isOn', kind: 'checkbox', label: 'admin.schedules.isOn', isChecked: isOn };
  const settings = schedule.fields.map((field) =>
    settingAsField(field, schedule.settings[field.name], [], store?.currency ?? ''),
  );
  const action = runTask.bind(null, {
    operation: update.name,
    input: { code },
    fields: [onOrOff, { name: 'cron', label: 'admin.schedules.pattern' }, ...settings],
    done: 'admin.schedules.saved',
  });
  return (
    <Card title={t('admin.schedules.schedule')}>
      {isLocked && may(update) && <Notice className="mb-4">{t('refusals.jobLocked')}</Notice>}
      <ScheduleForm
        key={versionOf([onOrOff, cron, settings])}
        {...{ place, cron, timeZone, onOrOff, settings, action }}
        preview={await load(preview, { cron })}
        isLocked={isLocked || !may(update)}
      />
    </Card>
  );
}

interface ScheduleScreenProps {
  place: Place;
  code: string;
  page: number;
}

export async function ScheduleScreen({ place, code, page }: ScheduleScreenProps): Promise<ReactNode> {
  const { get, runs: listRuns, start } = places[place];
  const [schedule, runs] = await Promise.all([
    load(get, { code }),
    load(listRuns, { code, page, limit: ROWS_PER_PAGE }),
  ]);
  const { t, language } = await currentView();
  const { name, summary, nextAt, timeZone, isLocked, lastRun } = schedule;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={name}
        description={summary}
        back={{ href: `/admin/${place}`, label: t(`admin.${place}.title`) }}
        badge={
          <Badge tone={nextAt ? 'success' : 'neutral'}>
            {nextAt
              ? t('admin.schedules.next', { when: timeIn(nextAt, language, timeZone) })
              : t('admin.schedules.off')}
          </Badge>
        }
      >
        {!isLocked && !isOpen(lastRun) && (
          <TaskButton
            operation={start}
            input={{ code }}
            label="admin.schedules.runNow"
            done="admin.schedules.started"
            question={{
              title: t('admin.schedules.runTitle', { name }),
              body: t('admin.schedules.runBody'),
              isHarmless: true,
            }}
          />
        )}
      </PageHeader>
      {(isOpen(lastRun) || runs.items.some(isOpen)) && <KeepRefreshing />}
      <div className="space-y-4">
        <ScheduleCard place={place} schedule={schedule} />
        <RunHistory path={`/admin/${place}/${code}`} schedule={schedule} runs={runs} page={page} />
      </div>
    </div>
  );
}
