'use client';

import { type ReactNode, useActionState, useEffect, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { FieldGrid } from '@/components/admin/form/described-form';
import type { FieldDescription } from '@/components/admin/form/description';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { TimingPreview } from '@/lib/engine/upkeep/schedules/read-schedules';
import { type FormState, idleForm } from '@/lib/web/form-state';
import type { Place } from './places';
import { previewOf } from './preview-action';
import { toCron, toRhythm } from './rhythm';
import { RhythmFields } from './rhythm-fields';
import { timeIn, zoneName } from './times';

const TYPING_PAUSE_MS = 300;

interface Timing {
  place: Place;
  cron: string;
  timeZone: string;
  /** Of `cron` as it is stored. */
  preview: TimingPreview;
}

interface ScheduleFormProps extends Timing {
  onOrOff: FieldDescription;
  settings: FieldDescription[];
  action(previous: FormState, data: FormData): Promise<FormState>;
  isLocked: boolean;
}

function Preview({ place, cron, timeZone, preview, typed }: Timing & { typed: string }): ReactNode {
  const t = useTranslations('admin.schedules');
  const language = useLocale();
  const [fetched, setFetched] = useState<TimingPreview | null>(preview);
  useEffect(() => {
    if (typed === cron) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const answer = await previewOf(place, typed).catch(() => null);
      if (isCurrent) setFetched(answer);
    }, TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [place, cron, typed]);

  const shown = typed === cron ? preview : fetched;
  return (
    <div aria-live="polite" className="rounded-control bg-surface px-4 py-3">
      {shown ? (
        <>
          <p className="font-medium">{t('inZone', { times: shown.inWords, zone: zoneName(timeZone) })}</p>
          <p className="mt-0.5 text-muted text-xs">
            {t('nextTimes', { times: shown.next.map((at) => timeIn(at, language, timeZone)).join(' · ') })}
          </p>
        </>
      ) : (
        <p className="text-muted">{t('noTimes')}</p>
      )}
    </div>
  );
}

export function ScheduleForm({ onOrOff, settings, action, isLocked, ...timing }: ScheduleFormProps): ReactNode {
  const t = useTranslations('admin.schedules');
  const [state, send] = useActionState(action, idleForm);
  const [rhythm, setRhythm] = useState(() => toRhythm(timing.cron));
  const typed = toCron(rhythm);
  return (
    <FormFrame
      isInline
      {...{ state, send, isLocked }}
      showsErrorOf={(field) => field === 'cron' || settings.some(({ name }) => name === field)}
      submitLabel={t('save')}
    >
      <FieldGrid fields={[onOrOff]} state={state} />
      <input type="hidden" name="cron" value={typed} />
      <RhythmFields rhythm={rhythm} onChange={setRhythm} error={state.errors.cron} />
      <Preview {...timing} typed={typed} />
      {settings.length > 0 && <FieldGrid fields={settings} state={state} />}
    </FormFrame>
  );
}
