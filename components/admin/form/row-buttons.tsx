import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { moved } from '@/components/admin/list/moved';

interface RowButtonsProps<Row> {
  name: string;
  rows: Row[];
  at: number;
  disabled?: boolean;
  onChange(next: Row[]): void;
}

/** Up, down and remove, for one row of a list that a form holds. */
export function RowButtons<Row>({ name, rows, at, disabled, onChange }: RowButtonsProps<Row>): ReactNode {
  const t = useTranslations('admin.controls');
  return (
    <>
      <IconButton
        label={t('moveUp', { name })}
        icon={ArrowUp}
        disabled={disabled || at === 0}
        onClick={() => onChange(moved(rows, at, at - 1))}
      />
      <IconButton
        label={t('moveDown', { name })}
        icon={ArrowDown}
        disabled={disabled || at === rows.length - 1}
        onClick={() => onChange(moved(rows, at, at + 1))}
      />
      <IconButton
        label={t('remove', { name })}
        icon={X}
        disabled={disabled}
        onClick={() => onChange(rows.toSpliced(at, 1))}
      />
    </>
  );
}
