'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { ChosenRows } from '@/components/admin/list/description';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { SelectField, TextField } from '@/components/ui/fields';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { idleForm } from '@/lib/web/form-state';
import { changePrices, type PriceFormState } from './price-action';
import { PricePreview } from './price-preview';

const changes = {
  raisePercent: 'raise percent',
  lowerPercent: 'lower percent',
  raiseAmount: 'raise amount',
  lowerAmount: 'lower amount',
  set: 'set amount',
};
const changeNames = Object.keys(changes) as (keyof typeof changes)[];
const roundings = ['none', 'nearest', 'up', 'down'] as const;
const COMMON_ENDING = 99;

/** Its button previews, and applies only a preview that the fields still stand for. */
export function PriceForm({ chosen, currency }: { chosen: ChosenRows; currency: string }): ReactNode {
  const t = useTranslations('admin.bulk');
  const language = useLocale();
  const isHydrated = useIsHydrated();
  const [typed, setTyped] = useState({
    change: changes.raisePercent,
    percent: '',
    amount: '',
    rounding: '',
    ending: '',
  });
  const [state, send] = useActionState<PriceFormState, FormData>(changePrices.bind(null, chosen), idleForm);
  const isCurrent = Object.entries(typed).every(([name, value]) => (state.values[name] ?? value) === value);
  const preview = isCurrent ? state.preview : undefined;
  const field = (
    name: keyof typeof typed,
  ): { name: string; value: string; error?: string; onChange(event: { target: { value: string } }): void } => ({
    name,
    value: typed[name],
    error: state.errors[name],
    onChange: ({ target: { value } }) => setTyped((before) => ({ ...before, [name]: value })),
  });
  const number = { inputMode: 'decimal', autoComplete: 'off' } as const;
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(name) => name in typed}
      submitLabel={preview?.prices ? t('prices.apply', { count: preview.prices }) : t('prices.preview')}
      isLocked={!isHydrated}
    >
      <Card>
        <div className="grid gap-4 sm:grid-cols-2">
          <SelectField
            {...field('change')}
            label={t('change')}
            choices={changeNames.map((name) => ({ value: changes[name], label: t(`prices.changes.${name}`) }))}
          />
          {typed.change.endsWith('percent') ? (
            <TextField {...field('percent')} {...number} label={t('prices.percent')} />
          ) : (
            <TextField {...field('amount')} {...number} label={t('prices.amount', { currency })} />
          )}
          <SelectField
            {...field('rounding')}
            label={t('prices.rounding')}
            choices={roundings.map((name) => ({
              value: name === 'none' ? '' : name,
              label: t(`prices.roundings.${name}`),
            }))}
          />
          {typed.rounding && (
            <TextField
              {...field('ending')}
              {...number}
              label={t('prices.ending')}
              hint={t('prices.endingHint', { example: toTypedAmount(COMMON_ENDING, currency, language) })}
            />
          )}
        </div>
      </Card>
      {preview && preview.prices > 0 && <input type="hidden" name="previewId" value={preview.previewId} />}
      <div aria-live="polite">{preview && <PricePreview preview={preview} currency={currency} />}</div>
    </FormFrame>
  );
}
