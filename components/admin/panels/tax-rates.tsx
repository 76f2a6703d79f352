import { Percent } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import { listTaxAreas } from '@/lib/engine/tax/areas';
import type { TaxRateView } from '@/lib/engine/tax/rates';
import { createTaxRate, deleteTaxRate, getTaxRate, listTaxRates, updateTaxRate } from '@/lib/engine/tax/rates';
import { countryChoices, countryName } from '@/lib/platform/i18n/countries';
import { asStaff } from '@/lib/web/call';
import { including, labelOf, regionLabel } from './choices';
import { taxTabs } from './setup-tabs';
import { mayChangeTax, sharingNote, withSharingNote } from './shared-tax';
import { taxClassChoices } from './tax-classes';

function placeOf({ area, country, region }: TaxRateView, language: string): string {
  if (!country) return area ?? '';
  return region ? regionLabel(`${country}-${region}`, language) : countryName(country, language);
}

async function TaxClassName({ code }: { code: string }): Promise<ReactNode> {
  return labelOf(await taxClassChoices(), code);
}

export const taxRateList: ListDescription<TaxRateView> = {
  name: 'tax-rates',
  icon: Percent,
  tabs: taxTabs,
  isNarrow: true,
  operation: listTaxRates,
  keyOf: ({ id }) => id,
  nameOf: ({ name, rate }) => `${name} ${rate}%`.trim(),
  opens: getTaxRate,
  href: ({ id }) => editPath('tax-rates', id),
  intro: (view) => withSharingNote(view.t('admin.tax-rates.intro'), view),
  links: [
    {
      label: 'admin.tax-rates.add',
      href: '/admin/tax-rates/new',
      isOffered: (view) => view.may(createTaxRate) && mayChangeTax(view),
    },
  ],
  filters: [
    {
      name: 'taxClass',
      label: 'admin.tax-rates.taxClass',
      all: 'admin.tax-rates.allClasses',
      choices: () => taxClassChoices(),
    },
  ],
  columns: [
    {
      label: 'admin.tax-rates.where',
      cell: (rate, { language }) => <span className="wrap-anywhere">{placeOf(rate, language)}</span>,
    },
    { label: 'admin.fields.name', secondary: true, cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    { label: 'admin.tax-rates.taxClass', cell: ({ taxClass }) => <TaxClassName code={taxClass} /> },
    { label: 'admin.tax-rates.priority', numeric: true, secondary: true, cell: ({ priority }) => priority },
    { label: 'admin.tax-rates.rate', numeric: true, cell: ({ rate }, { percent }) => percent(rate) },
  ],
};

export const taxRateForm: FormDescription<TaxRateView, InputOf<typeof createTaxRate>> = {
  name: 'tax-rates',
  intro: sharingNote,
  create: {
    operation: createTaxRate,
    title: 'admin.tax-rates.add',
    submit: 'admin.form.save',
    done: 'admin.tax-rates.added',
    next: () => '/admin/tax-rates',
  },
  edit: {
    load: (id) => asStaff(getTaxRate, { id }),
    identify: (id) => ({ id }),
    operations: [updateTaxRate],
    nameOf: taxRateList.nameOf,
    isLocked: (_rate, view) => !mayChangeTax(view),
    remove: {
      operation: deleteTaxRate,
      warning: 'admin.tax-rates.deleteWarning',
      isOffered: (_rate, view) => mayChangeTax(view),
    },
  },
  async cards({ t, may, language, store }, rate) {
    const areas = may(listTaxAreas)
      ? (await loadAll(listTaxAreas)).map(({ id, name }) => ({ value: id, label: name }))
      : [];
    const when = { field: 'areaId', is: '' };
    return [
      {
        title: 'admin.tax-rates.rate',
        fields: [
          { name: 'name', label: 'admin.fields.name', hint: 'admin.tax-rates.nameHint', value: rate?.name, half: true },
          {
            name: 'rate',
            kind: 'decimal',
            label: 'admin.tax-rates.percentage',
            hint: 'admin.tax-rates.percentageHint',
            value: rate?.rate,
            half: true,
          },
          {
            name: 'taxClass',
            kind: 'select',
            choices: including(await taxClassChoices(), rate?.taxClass),
            label: 'admin.tax-rates.taxClass',
            hint: 'admin.tax-rates.taxClassHint',
            value: rate?.taxClass ?? 'standard',
            half: true,
          },
          {
            name: 'priority',
            kind: 'wholeNumber',
            label: 'admin.tax-rates.priority',
            hint: 'admin.tax-rates.priorityHint',
            value: rate?.priority ?? 1,
            half: true,
          },
        ],
      },
      {
        title: 'admin.tax-rates.where',
        description: 'admin.tax-rates.whereIntro',
        fields: [
          {
            name: 'areaId',
            kind: 'select',
            choices: including([{ value: '', label: t('admin.tax-rates.onePlace') }, ...areas], rate?.areaId),
            label: 'admin.tax-rates.area',
            hint: 'admin.tax-rates.areaHint',
            value: rate?.areaId,
            blank: 'null',
          },
          {
            name: 'country',
            kind: 'select',
            choices: countryChoices(language),
            label: 'admin.fields.country',
            value: rate?.country ?? store?.country,
            half: true,
            when,
          },
          {
            name: 'region',
            kind: 'region',
            of: 'country',
            noneLabel: 'admin.tax-rates.wholeCountry',
            label: 'admin.settings.region',
            value: rate?.region,
            blank: 'null',
            half: true,
            when,
          },
        ],
      },
    ];
  },
};
