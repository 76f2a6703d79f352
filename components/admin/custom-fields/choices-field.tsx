'use client';

import { clsx } from 'clsx';
import { ArrowUp, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { type FieldProps, TextField } from '@/components/ui/fields';

interface ChoicesFieldProps extends FieldProps {
  name: string;
  choices: { code: string; label: string }[];
}

/** Each row carries its code unseen, so that rewording a choice keeps the records that have it. */
export function ChoicesField({ name, label, error, className, choices }: ChoicesFieldProps): ReactNode {
  const t = useTranslations('admin.custom-fields');
  const blank = { code: '', label: '' };
  const [rows, setRows] = useState(() =>
    (choices.length > 0 ? choices : [blank, blank]).map((choice, key) => ({ ...choice, key })),
  );
  const add = (): void => setRows([...rows, { ...blank, key: Math.max(0, ...rows.map(({ key }) => key)) + 1 }]);
  const moveUp = (at: number): void => setRows(rows.toSpliced(at - 1, 2, ...rows.slice(at - 1, at + 1).reverse()));
  return (
    <fieldset className={clsx('min-w-0 space-y-2', className)}>
      <legend className="font-medium text-sm">{label}</legend>
      {rows.map((row, at) => (
        <div key={row.key} className="flex items-center gap-1">
          <input type="hidden" name={`${name}.code`} value={row.code} />
          <TextField
            name={`${name}.label`}
            label={t('choiceNumber', { number: at + 1 })}
            hideLabel
            defaultValue={row.label}
            autoComplete="off"
            className="me-1 grow"
          />
          <IconButton label={t('moveChoiceUp')} icon={ArrowUp} disabled={at === 0} onClick={() => moveUp(at)} />
          <IconButton label={t('removeChoice')} icon={Trash2} onClick={() => setRows(rows.toSpliced(at, 1))} />
        </div>
      ))}
      {error && <p className="text-danger text-sm">{error}</p>}
      <Button tone="secondary" size="small" onClick={add}>
        {t('addChoice')}
      </Button>
    </fieldset>
  );
}
