'use client';

import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { FieldGroup } from '@/components/admin/form/field-group';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { Choice, FieldProps } from '@/components/ui/fields';
import { SelectField } from '@/components/ui/fields';
import { Chips } from './chips';
import { TickList } from './tick-list';
import { useRegions } from './use-regions';

interface RegionsFieldProps extends FieldProps {
  name: string;
  countries: Choice[];
  chosen: Choice[];
}

export function RegionsField({ name, countries, chosen: stored, ...group }: RegionsFieldProps): ReactNode {
  const t = useTranslations('admin.controls');
  const [chosen, setChosen] = useState(stored);
  const [country, setCountry] = useState('');
  const { regions, hasFailed } = useRegions(country);
  const countryName = countries.find(({ value }) => value === country)?.label;
  const add = ({ value, label }: Choice): void => setChosen([...chosen, { value, label: `${label}, ${countryName}` }]);
  const remove = ({ value }: Choice): void => setChosen(chosen.filter((other) => other.value !== value));

  return (
    <FieldGroup {...group}>
      {chosen.map(({ value }) => (
        <input key={value} type="hidden" name={name} value={value} />
      ))}
      <SelectField
        label={t('regionsOf')}
        hideLabel
        choices={[{ value: '', label: t('regionsOf') }, ...countries]}
        value={country}
        disabled={!useIsHydrated()}
        onChange={(event) => setCountry(event.target.value)}
        hint={country && regions?.length === 0 ? t('noRegions') : undefined}
        error={hasFailed ? t('regionsFailed') : undefined}
        className="sm:max-w-sm"
      />
      {regions && regions.length > 0 && (
        <TickList
          key={country}
          searchLabel={t('findRegion')}
          choices={regions.map((region) => ({ value: `${country}-${region.code}`, label: region.name }))}
          ticked={chosen.map(({ value }) => value)}
          onTick={(choice, isTicked) => (isTicked ? add(choice) : remove(choice))}
        />
      )}
      <Chips choices={chosen} onRemove={remove} />
    </FieldGroup>
  );
}
