'use client';

import { type ReactNode, useEffect, useState, useTransition } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { applyPrice, type NamedBundle, previewPrice } from './bundle-actions';

const PAUSE_MS = 250;

interface PriceProposalProps extends NamedBundle {
  currency: string;
  mayApply: boolean;
}

function formOf(field: string, typed: string): FormData {
  const data = new FormData();
  data.set(field, typed);
  return data;
}

/** The server does the sum, since it reads numbers in the user's language and rounds as every other price is rounded. */
export function PriceProposal({ product, variantId, currency, mayApply }: PriceProposalProps): ReactNode {
  const t = useTranslations('admin.bundle');
  const [field, setField] = useState('lessPercent');
  const [typed, setTyped] = useState('10');
  const [answer, setAnswer] = useState<FormState>(idleForm);
  const [isApplying, startApplying] = useTransition();

  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const next = await previewPrice({ product, variantId }, formOf(field, typed));
      if (isWanted) setAnswer(next);
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [product, variantId, field, typed]);

  const price = answer.status === 'done' ? answer.message : undefined;
  const isCurrent = answer.values[field] === typed;
  const apply = (): void =>
    startApplying(async () => setAnswer(await applyPrice({ product, variantId }, formOf(field, typed))));
  return (
    <div className="space-y-3">
      <div className="grid grid-cols-2 gap-3">
        <TextField
          label={t('less')}
          value={typed}
          inputMode="decimal"
          autoComplete="off"
          error={answer.status === 'failed' ? (answer.errors[field] ?? answer.message) : undefined}
          onChange={({ target }) => setTyped(target.value)}
        />
        <SelectField
          label={t('lessAs')}
          value={field}
          choices={[
            { value: 'lessPercent', label: t('percent') },
            { value: 'lessAmount', label: currency },
          ]}
          onChange={({ target }) => setField(target.value)}
        />
      </div>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <p role="status" className="font-medium">
          {price && t('proposed', { price })}
        </p>
        {mayApply && (
          <Button tone="secondary" size="small" disabled={!price || !isCurrent || isApplying} onClick={apply}>
            {t('usePrice')}
          </Button>
        )}
      </div>
    </div>
  );
}
