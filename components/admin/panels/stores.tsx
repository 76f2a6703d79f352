import { Store } from 'lucide-react';
import type { z } from 'zod';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { AdminLink } from '@/components/admin/mall/admin-link';
import { administratorFields, nameFields, sharingFields } from '@/components/admin/mall/opening-fields';
import { storeChoices } from '@/components/admin/mall/store-choices';
import { isOpenToStaff, readableHost, SharingLines, StoreBadges } from '@/components/admin/mall/store-facts';
import { editPath } from '@/components/admin/sections';
import { createStore } from '@/lib/engine/mall/create-store';
import { listStores } from '@/lib/engine/mall/list-stores';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { languageChoices } from '@/lib/platform/i18n/language-codes';
import { storeStatuses } from '@/lib/platform/operations/define';
import { currencyChoices, timeZoneChoices } from './choices';

export const storeList: ListDescription<StoreView, SortOf<typeof listStores>> = {
  name: 'stores',
  icon: Store,
  operation: listStores,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  href: ({ slug }) => editPath('stores', slug),
  filters: [
    {
      name: 'status',
      label: 'admin.fields.status',
      all: 'admin.products.anyStatus',
      choices: ({ t }) => storeStatuses.map((value) => ({ value, label: t(`admin.stores.statuses.${value}`) })),
    },
  ],
  defaultSort: ['name', 'asc'],
  links: [{ label: 'admin.stores.add', href: '/admin/stores/new', isOffered: ({ may }) => may(createStore) }],
  columns: [
    {
      label: 'admin.stores.store',
      sort: ['name', 'asc'],
      cell: (store) => (
        <span className="wrap-anywhere block py-1">
          {store.name}
          <span className="block font-normal text-muted text-xs">{readableHost(store)}</span>
        </span>
      ),
    },
    { label: 'admin.fields.status', cell: (store, { t }) => <StoreBadges store={store} t={t} /> },
    { label: 'admin.fields.currency', secondary: true, cell: ({ currency }) => currency },
    {
      label: 'admin.stores.sharing',
      secondary: true,
      cell: (store, view) => <SharingLines store={store} view={view} />,
    },
    {
      label: 'admin.stores.openedOn',
      sort: ['createdAt', 'desc'],
      secondary: true,
      cell: ({ createdAt }, { date }) => <span className="whitespace-nowrap text-muted">{date(createdAt)}</span>,
    },
    {
      label: 'admin.stores.manage',
      numeric: true,
      cell: (store) => isOpenToStaff(store) && <AdminLink store={store} />,
    },
  ],
};

export const storeForm: FormDescription<StoreView, InputOf<typeof createStore>> = {
  name: 'stores',
  create: {
    operation: createStore,
    title: 'admin.stores.add',
    submit: 'admin.stores.submit',
    done: 'admin.stores.added',
    next: ({ slug, admin }: z.output<typeof createStore.output>) =>
      `/admin/stores/${slug}/opened${admin?.hadAccount ? '?account=existing' : ''}`,
  },
  async cards(view) {
    const { t, language } = view;
    const templates = await storeChoices(({ isTemplate }) => isTemplate);
    const template: FieldDescription<'template'> = {
      name: 'template',
      kind: 'select',
      choices: [{ value: '', label: t('admin.stores.noTemplate') }, ...templates],
      label: 'admin.stores.startFrom',
      hint: 'admin.stores.startFromHint',
      blank: 'null',
      half: true,
    };
    return [
      {
        title: 'admin.stores.store',
        fields: [
          ...nameFields(),
          {
            name: 'currency',
            kind: 'select',
            choices: currencyChoices(language),
            label: 'admin.fields.currency',
            hint: 'admin.fields.currencyHint',
            value: 'USD',
            half: true,
          },
          {
            name: 'country',
            kind: 'select',
            choices: countryChoices(language),
            label: 'admin.fields.country',
            value: 'US',
            half: true,
          },
          {
            name: 'timeZone',
            kind: 'select',
            choices: timeZoneChoices(),
            label: 'admin.fields.timeZone',
            value: 'UTC',
            half: true,
          },
          {
            name: 'language',
            kind: 'select',
            choices: languageChoices(language),
            label: 'admin.languages.language',
            value: language,
            half: true,
          },
          ...(templates.length > 0 ? [template] : []),
          {
            name: 'pricesIncludeTax',
            kind: 'checkbox',
            label: 'admin.stores.pricesIncludeTax',
            hint: 'admin.stores.pricesIncludeTaxHint',
          },
        ],
      },
      {
        title: 'admin.stores.sharing',
        description: 'admin.stores.sharingIntro',
        fields: [
          ...(await sharingFields(view, false)),
          {
            name: 'databaseUrl',
            kind: 'password',
            label: 'admin.stores.databaseUrl',
            hint: 'admin.stores.databaseUrlHint',
            blank: 'null',
          },
        ],
      },
      {
        title: 'admin.stores.administrator',
        description: 'admin.stores.administratorIntro',
        fields: administratorFields,
      },
    ];
  },
};
