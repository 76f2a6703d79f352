'use client';

import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { use } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import type { RateTerms } from '@/components/admin/form/description';
import { FieldGroup } from '@/components/admin/form/field-group';
import { Selections } from '@/components/admin/form/selections';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import type { FieldProps } from '@/components/ui/fields';
import { TextField } from '@/components/ui/fields';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { useRows } from './use-rows';

interface RateRowsProps {
  name: string;
  /** Such as `3:8.50,7:10.50`. */
  table: string;
  terms: RateTerms;
  errors: Record<string, string>;
}

export function RateTableField({ name, table, terms, errors, ...group }: FieldProps & RateRowsProps): ReactNode {
  return (
    <FieldGroup {...group}>
      <RateRows {...{ name, table, terms, errors }} />
    </FieldGroup>
  );
}

const rowClass = 'grid max-w-md grid-cols-[1fr_1fr_2rem] items-start gap-2';

export function RateRows({ name, table, terms: { currency, basisField }, errors }: RateRowsProps): ReactNode {
  const t = useTranslations('admin.controls');
  const language = useLocale();
  const isHydrated = useIsHydrated();
  const { rows, add, remove } = useRows(name, table ? table.split(',').map((step) => step.split(':')) : []);
  const columns = [
    { part: 'limit', label: use(Selections)[basisField] === 'price' ? t('upToValue', { currency }) : t('upToWeight') },
    { part: 'price', label: t('price', { currency }) },
  ];
  return (
    <div className="space-y-2">
      <div aria-hidden className={`${rowClass} font-medium text-muted text-xs`}>
        {columns.map(({ part, label }) => (
          <span key={part}>{label}</span>
        ))}
      </div>
      {rows.map((row) => (
        <div key={row.path} className={rowClass}>
          <input type="hidden" name={name} value={row.path} />
          {columns.map(({ part, label }, at) => (
            <TextField
              key={part}
              name={`${row.path}.${part}`}
              label={label}
              hideLabel
              inputMode="decimal"
              autoComplete="off"
              defaultValue={toTyped(row.stored?.[at]?.trim() ?? '', language)}
              error={errors[`${row.path}.${part}`]}
            />
          ))}
          <IconButton
            label={t('removeRow')}
            icon={Trash2}
            disabled={!isHydrated || rows.length === 1}
            onClick={() => remove(row)}
            className="mt-1"
          />
        </div>
      ))}
      <Button tone="secondary" size="small" disabled={!isHydrated} onClick={add}>
        {t('addRow')}
      </Button>
    </div>
  );
}
