import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Column, ListDescription } from '@/components/admin/list/description';
import type { ListQuery } from '@/components/admin/list/query';
import type { View } from '@/components/admin/view';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { BookEntry } from '@/lib/engine/orders/documents/books';
import { exportDocuments, listDocuments } from '@/lib/engine/orders/documents/books';
import { downloadDocument } from '@/lib/engine/orders/documents/downloads';
import { documentKinds } from '@/lib/engine/orders/documents/schema';
import { DownloadLink } from './download-link';
import { dayFilters } from './list-parts';
import { OrderLink } from './order-link';

function figureCell(figure: 'tax' | 'total'): Column<BookEntry>['cell'] {
  // Zero has no sign.
  return (entry, { money }) => (
    <span className="whitespace-nowrap">
      {money(entry.kind === 'invoice' ? entry[figure] : 0 - entry[figure], entry.currency)}
      {figure === 'total' && entry.issued.currency !== entry.currency && (
        <span className="block text-muted text-xs">
          {money(entry.kind === 'invoice' ? entry.issued.total : 0 - entry.issued.total, entry.issued.currency)}
        </span>
      )}
    </span>
  );
}

function documentCell({ id, kind, number, createdAt }: BookEntry, { t, may, holds, date }: View): ReactNode {
  return (
    <>
      {may(downloadDocument) && holds('seeOrderNumber') ? (
        <DownloadLink path={`/admin/documents/${id}`}>{number}</DownloadLink>
      ) : (
        number
      )}
      <span className="block text-muted text-xs">
        {t(`documentKinds.${kind}`)} · {date(createdAt)}
      </span>
    </>
  );
}

async function ExportLink({ query: { q, filters } }: { query: ListQuery }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(exportDocuments)) return null;
  return (
    <DownloadLink
      path={`/admin/document-export?${new URLSearchParams({ ...(q && { q }), ...filters })}`}
      className={buttonClass({ size: 'small' })}
    >
      {t('admin.documents.export')}
    </DownloadLink>
  );
}

export const documentList: ListDescription<BookEntry> = {
  name: 'documents',
  icon: FileText,
  operation: listDocuments,
  keyOf: ({ id }) => id,
  nameOf: ({ number }) => number,
  intro: ({ t }) => t('admin.documents.intro'),
  actions: (query) => <ExportLink query={query} />,
  filters: [
    {
      name: 'kind',
      label: 'admin.documents.kind',
      all: 'admin.documents.anyKind',
      choices: ({ t }) => documentKinds.map((value) => ({ value, label: t(`admin.documents.kinds.${value}`) })),
    },
  ],
  dateFilters: dayFilters,
  columns: [
    { label: 'admin.documents.document', cell: documentCell },
    {
      label: 'admin.orders.order',
      cell: ({ orderId, orderNumber }) => <OrderLink orderId={orderId} orderNumber={orderNumber} />,
    },
    {
      label: 'admin.orders.customer',
      secondary: true,
      cell: ({ buyer }) => <span className="wrap-anywhere">{buyer}</span>,
    },
    { label: 'admin.documents.tax', numeric: true, secondary: true, cell: figureCell('tax') },
    { label: 'admin.orders.total', numeric: true, cell: figureCell('total') },
  ],
};
