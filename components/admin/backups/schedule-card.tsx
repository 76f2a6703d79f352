import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { BackupState } from '@/lib/engine/transfer/backup/backup-state';
import { updateBackupSchedule } from '@/lib/engine/transfer/backup/schedule';
import { backupFrequencies } from '@/lib/platform/config/schema';

const FROM_MONDAY = [1, 2, 3, 4, 5, 6, 0];
const HOURS = [...Array(24).keys()];

export async function ScheduleCard({ schedule, nextAt }: BackupState): Promise<ReactNode> {
  const { t, language, dateTime } = await currentView();
  const choices = (values: number[], style: Intl.DateTimeFormatOptions, at: (value: number) => number): Choice[] => {
    const { format } = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
    return values.map((value) => ({ value: String(value), label: format(at(value)) }));
  };
  // 2023 began on a Sunday.
  const weekdays = choices(FROM_MONDAY, { weekday: 'long' }, (day) => Date.UTC(2023, 0, 1 + day));
  const hours = choices(HOURS, { timeStyle: 'short' }, (hour) => Date.UTC(2023, 0, 1, hour));
  return (
    <Card
      title={t('admin.backups.schedule.title')}
      description={
        nextAt ? t('admin.backups.schedule.next', { when: dateTime(nextAt) }) : t('admin.backups.schedule.isOff')
      }
    >
      <TaskForm
        operation={updateBackupSchedule}
        label="admin.backups.schedule.save"
        done="admin.backups.schedule.saved"
        fields={[
          {
            name: 'frequency',
            kind: 'select',
            label: 'admin.backups.schedule.frequency',
            choices: backupFrequencies.map((value) => ({ value, label: t(`admin.backups.schedule.${value}`) })),
            value: schedule.frequency,
            half: true,
          },
          {
            name: 'weekday',
            kind: 'select',
            label: 'admin.backups.schedule.weekday',
            choices: weekdays,
            value: String(schedule.weekday),
            when: { field: 'frequency', is: 'weekly' },
            half: true,
          },
          {
            name: 'hour',
            kind: 'select',
            label: 'admin.backups.schedule.hour',
            choices: hours,
            value: String(schedule.hour),
            half: true,
          },
          {
            name: 'keep',
            kind: 'wholeNumber',
            label: 'admin.backups.schedule.keep',
            hint: 'admin.backups.schedule.keepHint',
            value: schedule.keep,
            half: true,
          },
        ]}
      />
    </Card>
  );
}
