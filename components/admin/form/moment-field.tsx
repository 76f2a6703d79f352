'use client';

import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useTranslations } from 'use-intl';
import { type FieldProps, TextField } from '@/components/ui/fields';

/** A day, and a time that may be left blank. */
export function MomentField({
  name,
  defaultValue,
  className,
  ...field
}: FieldProps & { name: string; defaultValue: string }): ReactNode {
  const t = useTranslations('admin.controls');
  const [day, time] = defaultValue.split('T');
  const [halfTyped, setHalfTyped] = useState<Record<string, boolean>>({});
  const check = ({ currentTarget: { type, validity } }: SyntheticEvent<HTMLInputElement>): void =>
    setHalfTyped((others) => ({ ...others, [type]: validity.badInput }));
  const checks = { onKeyUp: check, onChange: check, onBlur: check };
  return (
    <div className={className}>
      {/* A browser sends a half-typed date as blank, which would mean "no end". This is read first, and refused. */}
      {Object.values(halfTyped).includes(true) && <input type="hidden" name={`${name}.time`} value="?" />}
      {/* The day's label, box and note each take a row of this grid, so that the note has the whole width. */}
      <div className="grid grid-cols-[minmax(0,4fr)_minmax(0,3fr)] gap-x-2">
        <TextField
          {...field}
          {...checks}
          type="date"
          name={name}
          defaultValue={day}
          className="contents [&>input]:col-start-1 [&>label]:col-span-2 [&>p]:col-span-2"
        />
        <TextField
          {...checks}
          type="time"
          name={`${name}.time`}
          label={t('timeOf', { label: field.label })}
          hideLabel
          defaultValue={time}
          className="col-start-2 row-start-2"
        />
      </div>
    </div>
  );
}
