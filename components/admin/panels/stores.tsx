import { Store } from 'lucide-react';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { linkClass } from '@/components/admin/links';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { AdminLink } from '@/components/admin/mall/admin-link';
import type { View } from '@/components/admin/view';
import { createStore } from '@/lib/engine/mall/create-store';
import { listStores } from '@/lib/engine/mall/list-stores';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { currencyChoices, timeZoneChoices } from './choices';

export const storeList: ListDescription<StoreView, SortOf<typeof listStores>> = {
  name: 'stores',
  icon: Store,
  operation: listStores,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  defaultSort: ['name', 'asc'],
  links: [{ label: 'admin.stores.add', href: '/admin/stores/new', access: createStore.access }],
  columns: [
    {
      label: 'admin.stores.store',
      sort: ['name', 'asc'],
      cell: ({ name, url }) => (
        <div className="wrap-anywhere py-1">
          <p className="font-medium">{name}</p>
          <a href={url} className={`${linkClass} text-xs`}>
            {new URL(url).host}
          </a>
        </div>
      ),
    },
    { label: 'admin.fields.currency', secondary: true, cell: ({ currency }) => currency },
    { label: 'admin.stores.sharing', secondary: true, cell: sharingCell },
    {
      label: 'admin.stores.administrators',
      secondary: true,
      cell: ({ administrators }, { t }) => lines(administrators, t('admin.stores.none')),
    },
    {
      label: 'admin.stores.openedOn',
      sort: ['createdAt', 'desc'],
      secondary: true,
      cell: ({ createdAt }, { date }) => <span className="whitespace-nowrap text-muted">{date(createdAt)}</span>,
    },
    { label: 'admin.stores.manage', numeric: true, cell: (store) => <AdminLink store={store} /> },
  ],
};

function sharingCell({ sharesCustomersWith, sharesProductsWith }: StoreView, { t, language }: View): ReactNode {
  const shared = (what: 'sharesCustomers' | 'sharesProducts', slugs: string[]): string[] =>
    slugs.length > 0 ? [t(`admin.stores.${what}`, { stores: new Intl.ListFormat(language).format(slugs) })] : [];
  return lines(
    [...shared('sharesCustomers', sharesCustomersWith), ...shared('sharesProducts', sharesProductsWith)],
    t('admin.stores.sharesNothing'),
  );
}

function lines(texts: string[], otherwise: string): ReactNode {
  if (texts.length === 0) return <span className="text-muted">{otherwise}</span>;
  return <span className="wrap-anywhere whitespace-pre-line">{texts.join('\n')}</span>;
}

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
  async cards({ t, language }) {
    const others = (await loadAll(listStores)).map(({ slug, name }) => ({ value: slug, label: `${name} (${slug})` }));
    const sibling = {
      kind: 'select' as const,
      choices: [{ value: '', label: t('admin.stores.noSharing') }, ...others],
      blank: 'null' as const,
      half: true,
    };
    return [
      {
        title: 'admin.stores.store',
        fields: [
          { name: 'name', label: 'admin.fields.storeName', half: true },
          { name: 'slug', kind: 'subdomain', of: mallUrl(), label: 'admin.fields.slug', half: true },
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
        ],
      },
      {
        title: 'admin.stores.sharing',
        description: 'admin.stores.sharingIntro',
        fields: [
          {
            ...sibling,
            name: 'shareCustomersWith',
            label: 'admin.stores.shareCustomers',
            hint: 'admin.stores.shareCustomersHint',
          },
          {
            ...sibling,
            name: 'shareProductsWith',
            label: 'admin.stores.shareProducts',
            hint: 'admin.stores.shareProductsHint',
          },
        ],
      },
      {
        title: 'admin.stores.administrator',
        description: 'admin.stores.administratorIntro',
        fields: [
          { name: 'admin.email', kind: 'email', label: 'admin.stores.adminEmail', half: true },
          {
            name: 'admin.password',
            kind: 'password',
            label: 'admin.stores.adminPassword',
            hint: 'admin.stores.passwordHint',
            half: true,
          },
        ],
      },
    ];
  },
};
