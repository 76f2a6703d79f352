'use client';

import type { ReactNode } from 'react';
import { use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FieldGroup } from '@/components/admin/form/field-group';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import type { Choice, FieldProps } from '@/components/ui/fields';
import { Chips } from './chips';
import { TickList } from './tick-list';

const EUROPEAN_UNION = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');
const MOST_CHIPS = 40;

interface CountriesFieldProps extends FieldProps {
  name: string;
  choices: Choice[];
  chosen: string[];
}

export function CountriesField({ name, choices, chosen: stored, ...group }: CountriesFieldProps): ReactNode {
  const t = useTranslations('admin.controls');
  const isHydrated = useIsHydrated();
  const markEdited = use(MarkEdited);
  const [codes, setCodes] = useState(stored);
  const chosen = choices.filter(({ value }) => codes.includes(value));
  const tick = ({ value }: Choice, isTicked: boolean): void =>
    setCodes(isTicked ? [...codes, value] : codes.filter((code) => code !== value));
  const shortcut = (label: string, next: string[]): ReactNode => (
    <Button
      tone="secondary"
      size="small"
      disabled={!isHydrated}
      onClick={() => {
        markEdited();
        setCodes(next);
      }}
    >
      {label}
    </Button>
  );

  return (
    <FieldGroup {...group}>
      {chosen.map(({ value }) => (
        <input key={value} type="hidden" name={name} value={value} />
      ))}
      <TickList searchLabel={t('findCountry')} choices={choices} ticked={codes} onTick={tick} />
      <div className="flex flex-wrap items-center gap-2">
        <p className="grow text-muted max-sm:w-full">
          {t('countriesChosen', { count: chosen.length, total: choices.length })}
        </p>
        {shortcut(t('addEuropeanUnion'), [...codes, ...EUROPEAN_UNION])}
        {shortcut(
          t('selectAll'),
          choices.map(({ value }) => value),
        )}
        {shortcut(t('clear'), [])}
      </div>
      {chosen.length <= MOST_CHIPS && <Chips choices={chosen} onRemove={(choice) => tick(choice, false)} />}
    </FieldGroup>
  );
}
