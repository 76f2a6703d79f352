'use client';
import { clsx } from 'clsx';
import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { Button } from '@/components/ui/button';
import { type FieldProps, TextField } from '@/components/ui/fields';

interface PairsFieldProps extends FieldProps {
  name: string;
  pairs: { name: string; value: string }[];
}

export function PairsField({ name, label, hint, className, pairs }: PairsFieldProps): ReactNode {
  const t = useTranslations('admin.form');
  const [rows, setRows] = useState(() => pairs.map((pair, key) => ({ ...pair, key })));
  const add = (): void => setRows([...rows, { name: '', value: '', key: (rows.at(-1)?.key ?? 0) + 1 }]);
  return (
    <fieldset className={clsx('min-w-0 space-y-2', className)}>
      <legend className="font-medium">{label}</legend>
      {hint && <p className="text-muted text-xs">{hint}</p>}
      {rows.map((row) => (
        <div key={row.key} className="grid grid-cols-[1fr_1.5fr_auto] items-center gap-2">
          <TextField
            name={`${name}.name`}
            label={t('pairName')}
            hideLabel
            placeholder={t('pairName')}
            defaultValue={row.name}
          />
          <TextField
            name={`${name}.value`}
            label={t('pairValue')}
            hideLabel
            placeholder={t('pairValue')}
            defaultValue={row.value}
          />
          <IconButton
            label={t('removePair')}
            icon={Trash2}
            onClick={() => setRows(rows.filter((other) => other !== row))}
          />
        </div>
      ))}
      <Button tone="secondary" size="small" onClick={add}>
        {t('addPair')}
      </Button>
    </fieldset>
  );
}
