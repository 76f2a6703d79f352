'use client';

import type { ReactNode } from 'react';
import { use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Selections } from '@/components/admin/form/selections';
import type { FieldProps } from '@/components/ui/fields';
import { SelectField } from '@/components/ui/fields';
import { useRegions } from './use-regions';

interface RegionFieldProps extends FieldProps {
  name: string;
  defaultValue: string;
  countryField: string;
  noneLabel: string;
}

export function RegionField({ countryField, noneLabel, defaultValue, error, ...field }: RegionFieldProps): ReactNode {
  const t = useTranslations('admin.controls');
  const country = use(Selections)[countryField] ?? '';
  const [storedCountry] = useState(country);
  const { regions, hasFailed } = useRegions(country);
  const stored = country === storedCountry ? defaultValue : '';
  // Until the list has come, the stored region stands alone, so that saving keeps it.
  const choices =
    regions?.map(({ code, name }) => ({ value: code, label: name })) ??
    (stored ? [{ value: stored, label: stored }] : []);
  return (
    <SelectField
      key={country}
      {...field}
      error={hasFailed ? t('regionsFailed') : error}
      choices={[{ value: '', label: noneLabel }, ...choices]}
      defaultValue={stored}
    />
  );
}
