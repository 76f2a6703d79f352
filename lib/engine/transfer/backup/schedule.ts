import { z } from 'zod';
import { readMallSettings } from '@/lib/platform/config/mall-settings';
import { type BackupSchedule, backupFrequencies, mallSettings } from '@/lib/platform/config/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { queueBackup } from './backup-job';
import { sweepDrafts } from './shelf';

const DAY_MS = 86_400_000;
export const MOST_KEPT = 100;

// A form's selects send their numbers as text.
const numberUpTo = (most: number) =>
  z.union([z.int(), z.string().regex(/^\d+$/).transform(Number)]).pipe(z.int().min(0).max(most));

export const backupSchedule = z.object({
  frequency: z.enum(backupFrequencies),
  weekday: z.int().describe('Of a weekly backup, from 0 for Sunday'),
  hour: z.int().describe('In UTC'),
  keep: z.int().min(1).max(MOST_KEPT).describe('How many scheduled backups stay'),
});

/** The first time on the schedule that comes after this one. Null when it is off. */
export function nextTime({ frequency, weekday, hour }: BackupSchedule, after: Date): Date | null {
  if (frequency === 'off') return null;
  const next = new Date(after);
  next.setUTCHours(hour, 0, 0, 0);
  for (let days = 0; days < 7 && (next <= after || (frequency === 'weekly' && next.getUTCDay() !== weekday)); days += 1)
    next.setUTCDate(next.getUTCDate() + 1);
  return next;
}

export const updateBackupSchedule = defineOperation({
  name: 'updateBackupSchedule',
  summary: 'Change when the mall backs itself up, and how many of those backups it keeps',
  route: 'PATCH /admin/backup-schedule',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: backupSchedule.extend({ weekday: numberUpTo(6), hour: numberUpTo(23) }).partial(),
  output: backupSchedule,
  before: async ({ db }) => (await readMallSettings(db)).backupSchedule,
  async run({ db, now }, changes) {
    const before = onlyRow(await db.select().from(mallSettings).for('update'));
    const schedule = { ...before.backupSchedule, ...changes };
    const isRetimed = (['frequency', 'weekday', 'hour'] as const).some(
      (part) => schedule[part] !== before.backupSchedule[part],
    );
    const nextBackupAt = isRetimed ? nextTime(schedule, now) : before.nextBackupAt;
    await db.update(mallSettings).set({ backupSchedule: schedule, nextBackupAt });
    return schedule;
  },
});

export const backUpIfDue = defineOperation({
  name: 'backUpIfDue',
  summary: 'Start the scheduled backup whose time has come, or passed while the mall was stopped',
  scope: 'mall',
  access: 'system',
  schedule: '1 * * * *',
  input: z.object({}),
  output: z.object({ isStarted: z.boolean() }),
  async run(context) {
    const { db, now } = context;
    await sweepDrafts(new Date(now.getTime() - DAY_MS));
    const { backupSchedule: schedule, nextBackupAt } = onlyRow(await db.select().from(mallSettings).for('update'));
    // Behind another backup, it stays due until the next hour.
    const isStarted = nextBackupAt !== null && nextBackupAt <= now && (await queueBackup(context, 'scheduled')).isNew;
    if (isStarted) await db.update(mallSettings).set({ nextBackupAt: nextTime(schedule, now) });
    return { isStarted };
  },
});
