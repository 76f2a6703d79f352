'use client';

import { type ReactNode, use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { Choice, FieldProps } from '@/components/ui/fields';
import { FieldGroup } from './field-group';
import { MarkEdited } from './form-frame';
import { Chips } from './places/chips';
import { TickList } from './places/tick-list';
import { RowButtons } from './row-buttons';

interface PicksFieldProps extends FieldProps {
  name: string;
  choices: Choice[];
  chosen: string[];
  isOrdered?: boolean;
}

/** Any number out of a long list, which can be searched. */
export function PicksField({ name, choices, chosen: stored, isOrdered, ...group }: PicksFieldProps): ReactNode {
  const t = useTranslations('admin.controls');
  const [values, setValues] = useState(stored);
  const chosen = values.flatMap((value) => choices.find((choice) => choice.value === value) ?? []);
  const tick = ({ value }: Choice, isTicked: boolean): void =>
    setValues(isTicked ? [...values, value] : values.filter((other) => other !== value));
  return (
    <FieldGroup {...group}>
      {chosen.map(({ value }) => (
        <input key={value} type="hidden" name={name} value={value} />
      ))}
      <TickList searchLabel={t('find')} choices={choices} ticked={values} onTick={tick} />
      {isOrdered ? (
        <Order choices={chosen} onChange={(next) => setValues(next.map(({ value }) => value))} />
      ) : (
        <Chips choices={chosen} onRemove={(choice) => tick(choice, false)} />
      )}
    </FieldGroup>
  );
}

function Order({ choices, onChange }: { choices: Choice[]; onChange(next: Choice[]): void }): ReactNode {
  const isHydrated = useIsHydrated();
  const markEdited = use(MarkEdited);
  const change = (next: Choice[]): void => {
    markEdited();
    onChange(next);
  };
  return (
    <ol className="divide-y divide-line rounded-control border border-line empty:hidden">
      {choices.map(({ value, label: name }, at) => (
        <li key={value} className="flex items-center py-0.5 ps-3 pe-1">
          <span className="wrap-anywhere grow">{name}</span>
          <RowButtons name={name} rows={choices} at={at} disabled={!isHydrated} onChange={change} />
        </li>
      ))}
    </ol>
  );
}
