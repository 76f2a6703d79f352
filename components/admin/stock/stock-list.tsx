import { Boxes } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import type { View } from '@/components/admin/view';
import type { StockView } from '@/lib/engine/catalog/read-stock';
import { getStock, listStock } from '@/lib/engine/catalog/staff-stock';
import { StockBadge } from './stock-badge';

export const stockList: ListDescription<StockView, SortOf<typeof listStock>> = {
  name: 'stock',
  icon: Boxes,
  operation: listStock,
  keyOf: ({ variantId }) => variantId,
  nameOf: ({ name }) => name,
  opens: getStock,
  href: ({ variantId }) => `/admin/stock/${variantId}`,
  intro: ({ t, store }) => t(store?.sharesProducts ? 'admin.stock.introShared' : 'admin.stock.intro'),
  defaultSort: ['stock', 'asc'],
  filters: [
    {
      name: 'level',
      label: 'admin.stock.level',
      all: 'admin.stock.anyLevel',
      choices: ({ t }) => [
        { value: 'low', label: t('admin.stock.low') },
        { value: 'out', label: t('admin.stock.out') },
      ],
    },
  ],
  columns: [
    { label: 'admin.products.product', sort: ['name', 'asc'], cell: nameCell },
    {
      label: 'admin.variants.sku',
      secondary: true,
      cell: ({ sku }) => <span className="wrap-anywhere text-muted">{sku}</span>,
    },
    { label: 'admin.fields.status', secondary: true, cell: (row) => <StockBadge {...row} /> },
    { label: 'admin.stock.reorderLevel', numeric: true, secondary: true, cell: reorderCell },
    {
      label: 'admin.stock.inStock',
      sort: ['stock', 'asc'],
      numeric: true,
      cell: ({ stock }, { language }) => <span className="font-medium">{stock.toLocaleString(language)}</span>,
    },
  ],
};

function nameCell(row: StockView): ReactNode {
  return (
    <span className="wrap-anywhere">
      {row.name}{' '}
      <span className="md:hidden">
        <StockBadge {...row} />
      </span>
    </span>
  );
}

function reorderCell({ reorderLevel }: StockView, { store, language }: View): ReactNode {
  return (
    reorderLevel?.toLocaleString(language) ?? (
      <span className="text-muted">{store?.reorderLevel?.toLocaleString(language) ?? '–'}</span>
    )
  );
}
