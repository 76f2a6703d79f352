'use client';

import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { productLimits } from '@/lib/engine/catalog/product-input';
import { addOption, addValue, removeOption, removeValue } from './combinations';
import { OptionValues } from './option-values';
import { type DraftOption, replaceByKey, type VariantDraft } from './variant-draft';

interface OptionsEditorProps {
  draft: VariantDraft;
  errors: Record<string, string>;
  limits: typeof productLimits;
  onChange(changes: Partial<VariantDraft>): void;
}

export function OptionsEditor({ draft, errors, limits, onChange }: OptionsEditorProps): ReactNode {
  const t = useTranslations('admin.variants');
  const [overfull, setOverfull] = useState<string>();
  const edit = ({ key }: DraftOption, change: Partial<DraftOption>): void =>
    onChange({ options: replaceByKey(draft.options, key, change) });

  function addValues({ key }: DraftOption, texts: string[]): boolean {
    let next = draft;
    const fits = texts.every((text) => {
      next = addValue(next, key, text);
      return next.variants.length <= limits.variants;
    });
    setOverfull(fits ? undefined : key);
    if (fits) onChange(next);
    return fits;
  }

  return (
    <Card title={t('title')} description={t('intro')}>
      {draft.options.map((option, at) => (
        <fieldset
          key={option.key}
          aria-label={t('option', { number: at + 1 })}
          className="mb-4 grid min-w-0 grid-cols-[minmax(0,1fr)_auto] gap-3 sm:grid-cols-[12rem_minmax(0,1fr)_auto]"
        >
          <TextField
            label={t('optionName')}
            placeholder={t('optionExample')}
            value={option.name}
            error={errors[`${option.key}.name`]}
            maxLength={limits.label}
            autoFocus={option.name === ''}
            onChange={({ target }) => edit(option, { name: target.value })}
          />
          <OptionValues
            values={option.values}
            maxLength={limits.label}
            error={
              overfull === option.key ? t('tooMany', { maximum: limits.variants }) : errors[`${option.key}.values`]
            }
            onAdd={(texts) => addValues(option, texts)}
            onRename={(key, text) => edit(option, { values: replaceByKey(option.values, key, { text }) })}
            onRemove={(key) => onChange(removeValue(draft, option, key))}
            className="max-sm:order-last max-sm:col-span-2"
          />
          <IconButton
            label={t('removeOption')}
            icon={Trash2}
            onClick={() => onChange(removeOption(draft, option.key))}
            className="mt-7.5 text-muted"
          />
        </fieldset>
      ))}
      <Button
        tone="secondary"
        size="small"
        disabled={draft.options.length >= limits.options}
        onClick={() => onChange(addOption(draft))}
      >
        <Plus aria-hidden className="size-4" />
        {t('addOption')}
      </Button>
    </Card>
  );
}
