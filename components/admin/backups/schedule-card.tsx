import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { BACKUP_SCHEDULE } from '@/lib/engine/transfer/backup/queue';
import { getMallSchedule } from '@/lib/engine/upkeep/schedules/mall-schedules';

export async function ScheduleCard(): Promise<ReactNode> {
  const { inWords, nextAt } = await load(getMallSchedule, { code: BACKUP_SCHEDULE });
  const { t, dateTime } = await currentView();
  return (
    <Card
      title={t('admin.backups.schedule.title')}
      description={
        nextAt
          ? t('admin.backups.schedule.next', { times: inWords, when: dateTime(nextAt) })
          : t('admin.backups.schedule.isOff')
      }
    >
      <Link href={`/admin/mall-schedules/${BACKUP_SCHEDULE}`} className={buttonClass({ tone: 'secondary' })}>
        {t('admin.backups.schedule.change')}
      </Link>
    </Card>
  );
}
