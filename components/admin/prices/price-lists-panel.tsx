import { Table2 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { listListPrices } from '@/lib/engine/catalog/prices/read-breaks';
import {
  audiences,
  getPriceList,
  listPriceListGroups,
  listPriceLists,
  type PriceListView,
  priceListView,
} from '@/lib/engine/catalog/prices/read-price-lists';
import { createPriceList, deletePriceList, updatePriceList } from '@/lib/engine/catalog/prices/save-price-list';
import { asStaff } from '@/lib/web/call';

export const gridPath = ({ id }: { id: string }): string => `/admin/price-lists/${id}/prices`;

export function audienceOf({ audience, groups }: PriceListView, { t }: View): string {
  if (audience === 'everyone') return t('admin.price-lists.audiences.everyone');
  return groups.map(({ name }) => name).join(', ') || t('admin.price-lists.nobody');
}

export const priceListList: ListDescription<PriceListView> = {
  name: 'price-lists',
  icon: Table2,
  operation: listPriceLists,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: listListPrices,
  href: gridPath,
  intro: ({ t }) => t('admin.price-lists.intro'),
  links: [
    { label: 'admin.price-lists.add', href: '/admin/price-lists/new', isOffered: ({ may }) => may(createPriceList) },
  ],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    {
      label: 'admin.price-lists.audience',
      cell: (list, view) => <span className="wrap-anywhere">{audienceOf(list, view)}</span>,
    },
    { label: 'admin.price-lists.quantities', secondary: true, cell: ({ quantities }) => quantities.join(' · ') || '–' },
    { label: 'admin.price-lists.variants', numeric: true, cell: ({ variants }, { decimal }) => decimal(variants) },
  ],
};

async function GridLink({ list }: { list: PriceListView }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Link href={gridPath(list)} className={buttonClass({ tone: 'secondary', size: 'small' })}>
      {t('admin.price-lists.editPrices')}
    </Link>
  );
}

export const priceListForm: FormDescription<PriceListView, InputOf<typeof createPriceList>> = {
  name: 'price-lists',
  create: {
    operation: createPriceList,
    title: 'admin.price-lists.add',
    submit: 'admin.form.save',
    done: 'admin.price-lists.added',
    next: (list) => gridPath(priceListView.parse(list)),
  },
  edit: {
    load: (id) => asStaff(getPriceList, { id }),
    identify: (id) => ({ id }),
    operations: [updatePriceList],
    nameOf: ({ name }) => name,
    remove: { operation: deletePriceList, warning: 'admin.price-lists.deleteWarning' },
    actions: (list) => <GridLink list={list} />,
  },
  async cards({ t }, list) {
    const groups = (await loadAll(listPriceListGroups)).map(({ id, name, priceList }) => {
      const other = priceList?.id === list?.id ? null : priceList;
      const hint = other ? t('admin.price-lists.hasList', { list: other.name }) : undefined;
      return { value: id, label: name, hint, disabled: other !== null };
    });
    return [
      {
        title: 'admin.form.details',
        fields: [
          {
            name: 'name',
            label: 'admin.fields.name',
            hint: 'admin.price-lists.nameHint',
            value: list?.name,
            half: true,
          },
          {
            name: 'audience',
            kind: 'select',
            choices: audiences.map((value) => ({ value, label: t(`admin.price-lists.audiences.${value}`) })),
            label: 'admin.price-lists.audience',
            value: list?.audience ?? 'groups',
            half: true,
          },
          {
            name: 'groups',
            kind: 'checkboxes',
            choices: groups,
            checked: list?.groups.map(({ id }) => id),
            label: 'admin.price-lists.groups',
            hint: groups.length > 0 ? 'admin.price-lists.groupsHint' : 'admin.price-lists.noGroups',
            when: { field: 'audience', is: 'groups' },
          },
        ],
      },
    ];
  },
};
