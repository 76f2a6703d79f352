'use client';

import type { ChangeEvent, ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { SelectField, TextField } from '@/components/ui/fields';
import { minuteSteps, monthDays, type Rhythm, repeats, toCron } from './rhythm';

const FROM_MONDAY = [1, 2, 3, 4, 5, 6, 0];
const MINUTES = Array.from({ length: 60 }, (_, minute) => String(minute));

interface RhythmFieldsProps {
  rhythm: Rhythm;
  onChange(rhythm: Rhythm): void;
  error?: string;
}

export function RhythmFields({ rhythm, onChange, error }: RhythmFieldsProps): ReactNode {
  const t = useTranslations('admin.schedules');
  const weekdays = new Intl.DateTimeFormat(useLocale(), { weekday: 'long', timeZone: 'UTC' });
  const { repeat } = rhythm;
  const control = (name: keyof Rhythm) => ({
    label: t(name),
    value: rhythm[name],
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void {
      // A pattern starts from what was chosen before it.
      onChange({ ...rhythm, pattern: rhythm.time ? toCron(rhythm) : rhythm.pattern, [name]: target.value });
    },
  });
  return (
    <div className="grid gap-4 sm:grid-cols-3">
      <SelectField {...control('repeat')} choices={repeats.map((value) => ({ value, label: t(`repeats.${value}`) }))} />
      {repeat === 'minutes' && (
        <SelectField
          {...control('step')}
          choices={minuteSteps.map((value) => ({ value, label: t('minutes', { count: Number(value) }) }))}
        />
      )}
      {repeat === 'hourly' && (
        <SelectField {...control('minute')} choices={MINUTES.map((value) => ({ value, label: value }))} />
      )}
      {repeat === 'weekly' && (
        <SelectField
          {...control('weekday')}
          // 2023 began on a Sunday.
          choices={FROM_MONDAY.map((day) => ({
            value: String(day),
            label: weekdays.format(Date.UTC(2023, 0, 1 + day)),
          }))}
        />
      )}
      {repeat === 'monthly' && (
        <SelectField
          {...control('monthDay')}
          choices={monthDays.map((value) => ({ value, label: value === 'L' ? t('lastDay') : value }))}
        />
      )}
      {['daily', 'weekly', 'monthly'].includes(repeat) && (
        <TextField {...control('time')} type="time" error={rhythm.time ? undefined : t('timeNeeded')} />
      )}
      {repeat === 'pattern' && (
        <TextField
          {...control('pattern')}
          hint={t('patternHint')}
          error={error}
          className="sm:col-span-2"
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
        />
      )}
    </div>
  );
}
