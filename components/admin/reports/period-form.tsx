'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useOptimistic, useState, useTransition } from 'react';
import { useTranslations } from 'use-intl';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { buttonClass } from '@/components/ui/button-class';
import { Checkbox } from '@/components/ui/checkboxes';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import { type Choices, withChoices } from './address';

const OWN_DATES = 'dates';

export interface Picker {
  name: 'interval' | 'view';
  label: string;
  value: string;
  choices: Choice[];
}

interface PeriodFormProps {
  path: string;
  choices: Choices;
  presets: Choice[];
  /** Null while dates are given. */
  preset: string | null;
  dates: { from?: string; to?: string; errors?: Record<string, string> };
  compares: boolean;
  pickers: Picker[];
}

/** A choice takes effect at once. Dates wait for their button, since a year passes through 0002 as it is typed. */
export function PeriodForm({ path, choices, presets, preset, dates, compares, pickers }: PeriodFormProps): ReactNode {
  const t = useTranslations('admin.reports');
  const router = useRouter();
  const isHydrated = useIsHydrated();
  const [isPending, startTransition] = useTransition();
  const [chosen, setChosen] = useState(preset ?? OWN_DATES);
  const [shown, setShown] = useState(preset);
  // The back button changes the period too.
  if (shown !== preset) {
    setShown(preset);
    setChosen(preset ?? OWN_DATES);
  }
  const [awaited, setAwaited] = useOptimistic<Choices>({});
  const go = (change: Choices): void =>
    startTransition(() => {
      setAwaited(change);
      router.push(withChoices(path, choices, change), { scroll: false });
    });

  return (
    <form
      aria-label={t('period')}
      aria-busy={isPending}
      onSubmit={(event) => {
        event.preventDefault();
        const given = new FormData(event.currentTarget);
        go({ period: undefined, interval: undefined, from: String(given.get('from')), to: String(given.get('to')) });
      }}
    >
      <fieldset
        disabled={!isHydrated}
        className="flex min-w-0 flex-wrap items-start gap-2 [&_:is([type=date],select)]:min-h-9 [&_:is([type=date],select)]:py-1"
      >
        <SelectField
          label={t('period')}
          hideLabel
          choices={[...presets, { value: OWN_DATES, label: t('ownDates') }]}
          value={chosen}
          onChange={({ target: { value } }) => {
            setChosen(value);
            if (value !== OWN_DATES) go({ period: value, from: undefined, to: undefined, interval: undefined });
          }}
          className="max-sm:grow"
        />
        {chosen === OWN_DATES && (
          <div className="grid items-start gap-2 max-sm:order-last max-sm:w-full max-sm:grid-cols-2 sm:grid-cols-[10rem_10rem_auto]">
            {(['from', 'to'] as const).map((name) => (
              <TextField
                key={name + dates[name]}
                name={name}
                type="date"
                required
                label={t(name)}
                hideLabel
                defaultValue={dates[name]}
                error={dates.errors?.[name]}
              />
            ))}
            <button type="submit" className={buttonClass({ size: 'small', className: 'min-h-9 max-sm:col-span-2' })}>
              {t('show')}
            </button>
          </div>
        )}
        {pickers.map(({ name, value, ...picker }) => (
          <SelectField
            key={name}
            {...picker}
            hideLabel
            value={awaited[name] ?? value}
            onChange={({ target }) => go({ [name]: target.value })}
            className="max-sm:grow"
          />
        ))}
        <Checkbox
          label={t('compare')}
          checked={'compare' in awaited ? !awaited.compare : compares}
          onChange={({ target }) => go({ compare: target.checked ? undefined : 'false' })}
          className="py-2 sm:ms-2 [&>label]:gap-2 [&>label]:font-normal"
        />
      </fieldset>
    </form>
  );
}
