'use client';

import { clsx } from 'clsx';
import { type ComponentProps, type ReactNode, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { ChoicesField } from '@/components/admin/custom-fields/choices-field';
import { RuleField } from '@/components/admin/custom-fields/rule-field';
import { PictureField } from '@/components/admin/pictures/picture-field';
import { Checkbox, CheckboxGroup } from '@/components/ui/checkboxes';
import { SelectField, TextArea, TextField } from '@/components/ui/fields';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { CopyableField } from './copyable-field';
import type { FieldDescription } from './description';
import { MomentField } from './moment-field';
import { PairsField } from './pairs-field';
import { PicksField } from './picks-field';
import { CountriesField } from './places/countries-field';
import { RegionField } from './places/region-field';
import { RegionsField } from './places/regions-field';
import { ProductField, ProductListField } from './product-picker/product-fields';
import { RateTableField } from './rates/rate-table-field';
import { ZonesField } from './rates/zones-field';
import { useRuled } from './use-ruled';

interface DescribedFieldProps {
  field: FieldDescription;
  /** What was last sent, for a form that was submitted before its scripts ran. */
  typed?: string;
  error?: string;
  /** The whole form's, for a field that is made of several. */
  errors?: Record<string, string>;
}

export function storedText(field: FieldDescription, language: string): string {
  if (field.kind === 'lines') return field.lines.join('\n');
  const { value } = field;
  if (field.kind === 'amount' && typeof value === 'number') return toTypedAmount(value, field.currency, language);
  return field.kind === 'decimal' ? toTyped(String(value ?? ''), language) : String(value ?? '');
}

export function DescribedField({ field, typed, error, errors = {} }: DescribedFieldProps): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const [defaultValue] = useState(typed ?? storedText(field, language));
  const ruled = useRuled();
  const label = t(field.label, field.kind === 'amount' ? { ...field.values, currency: field.currency } : field.values);
  const common = {
    name: field.name,
    ...ruled(label, field.rule),
    hint: field.hint && t(field.hint, field.values),
    className: field.half ? undefined : 'sm:col-span-2',
    error,
    defaultValue,
  };
  switch (field.kind) {
    case 'multiline':
      return <TextArea {...common} rows={field.rows ?? 3} />;
    case 'lines':
      return <TextArea {...common} autoCapitalize="none" spellCheck={false} />;
    case 'copyable':
      return <CopyableField {...common} />;
    case 'product':
      return <ProductField {...common} chosen={field.chosen} picks={field.picks} except={field.except} />;
    case 'products':
      return (
        <ProductListField
          {...common}
          chosen={field.chosen}
          picks={field.picks}
          except={field.except}
          most={field.most}
        />
      );
    case 'countries':
      return <CountriesField {...common} choices={field.choices} chosen={field.chosen} />;
    case 'regions':
      return <RegionsField {...common} countries={field.countries} chosen={field.chosen} />;
    case 'region':
      return (
        <RegionField {...common} countryField={field.of} noneLabel={t(field.noneLabel ?? 'admin.controls.noRegion')} />
      );
    case 'rateTable':
      return <RateTableField {...common} table={field.table} terms={field} errors={errors} />;
    case 'zones':
      return <ZonesField {...common} areas={field.areas} zones={field.zones} terms={field} errors={errors} />;
    case 'moment':
      return <MomentField {...common} />;
    case 'select':
      return <SelectField {...common} choices={field.choices} />;
    case 'yesOrNo': {
      const answers = [
        { value: 'true', label: t('customFields.yes') },
        { value: 'false', label: t('customFields.no') },
      ];
      return <SelectField {...common} choices={[{ value: '', label: '' }, ...answers]} />;
    }
    case 'rule':
      return <RuleField {...common} bounds={field.bounds} inForce={field.inForce} errors={errors} />;
    case 'choices':
      return <ChoicesField {...common} choices={field.choices} />;
    case 'picture':
      return <PictureField {...common} />;
    case 'subdomain':
      return <SubdomainField {...common} parent={field.of} />;
    case 'fixed':
      return <TextField {...common} disabled />;
    case 'checkbox':
      return <Checkbox {...common} defaultValue="on" defaultChecked={field.isChecked} />;
    case 'checkboxes':
      return <CheckboxGroup {...common} choices={field.choices} checked={field.checked ?? []} />;
    case 'picks':
      return <PicksField {...common} choices={field.choices} chosen={field.chosen} isOrdered={field.isOrdered} />;
    case 'pairs':
      return <PairsField {...common} pairs={field.pairs} />;
    case 'oneTimeCode':
      return <TextField {...common} inputMode="numeric" autoComplete="one-time-code" />;
    case 'decimal':
    case 'amount':
      return <TextField {...common} inputMode="decimal" autoComplete="off" />;
    case 'wholeNumber':
      return <TextField {...common} inputMode="numeric" autoComplete="off" />;
    case 'colour':
      return <TextField {...common} type="color" className={clsx(common.className, '[&_input]:h-10 [&_input]:p-1')} />;
    case 'password':
      return <TextField {...common} type="password" autoComplete="new-password" />;
    default:
      return <TextField {...common} type={field.kind} autoComplete="off" />;
  }
}

function SubdomainField({ parent, ...field }: ComponentProps<typeof TextField> & { parent: string }): ReactNode {
  const t = useTranslations('admin.form');
  const [typed, setTyped] = useState(String(field.defaultValue));
  const { protocol, host } = new URL(parent);
  const address = `${protocol}//${typed.trim().toLowerCase() || t('exampleSlug')}.${host}`;
  return (
    <TextField
      {...field}
      hint={t('address', { address })}
      autoCapitalize="none"
      autoComplete="off"
      spellCheck={false}
      onChange={(event) => setTyped(event.target.value)}
    />
  );
}
