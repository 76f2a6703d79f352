import type { ReactNode } from 'react';
import type { CardDescription } from '@/components/admin/form/description';
import type { Column } from '@/components/admin/list/description';
import type { View } from '@/components/admin/view';
import type { AreaView } from '@/lib/engine/tax/area';
import { countryChoices, countryName } from '@/lib/platform/i18n/countries';
import { regionChoices, regionLabel } from './choices';

// What tax areas and delivery areas have in common.

const MOST_NAMED = 4;

function firstOf(names: string[], { t }: View): ReactNode {
  const shown = names.slice(0, MOST_NAMED).join(' · ');
  const more = names.length - MOST_NAMED;
  return (
    <span className="wrap-anywhere text-muted">{more > 0 ? t('admin.areas.andMore', { shown, more }) : shown}</span>
  );
}

export const areaListColumns: Column<AreaView>[] = [
  { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
  {
    label: 'admin.areas.places',
    cell: ({ countries, regions }, view) =>
      firstOf(
        [
          ...countries.map((code) => countryName(code, view.language)),
          ...regions.map((code) => regionLabel(code, view.language)),
        ],
        view,
      ),
  },
  { label: 'admin.areas.postcodes', cell: ({ postcodes }, view) => firstOf(postcodes, view) },
];

export function areaCards({ language }: View, area?: AreaView): CardDescription<keyof AreaView>[] {
  const countries = countryChoices(language);
  return [
    {
      title: 'admin.form.details',
      fields: [{ name: 'name', label: 'admin.fields.name', hint: 'admin.areas.nameHint', value: area?.name }],
    },
    {
      title: 'admin.areas.places',
      description: 'admin.areas.placesIntro',
      fields: [
        {
          name: 'countries',
          kind: 'countries',
          label: 'admin.areas.countries',
          choices: countries,
          chosen: area?.countries ?? [],
        },
        {
          name: 'regions',
          kind: 'regions',
          label: 'admin.areas.regions',
          hint: 'admin.areas.regionsHint',
          countries,
          chosen: regionChoices(area?.regions ?? [], language),
        },
      ],
    },
    {
      title: 'admin.areas.narrow',
      description: 'admin.areas.narrowIntro',
      fields: [
        {
          name: 'postcodes',
          kind: 'lines',
          label: 'admin.areas.postcodes',
          hint: 'admin.areas.postcodesHint',
          lines: area?.postcodes ?? [],
        },
      ],
    },
  ];
}
