import { clsx } from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { type ColumnLook, cellClass, Heading, type Sorting } from '@/components/admin/list/table';
import { currentView } from '@/components/admin/view';
import { BY_DATE } from '@/lib/engine/reports/query-report';
import type { ColumnView, ReportView, RowView } from '@/lib/engine/reports/report-view';
import { Change } from './change';
import { dayWords, numberIn, valueText } from './wording';

interface TableColumn extends ColumnLook {
  label: string;
  cell(row: RowView): ReactNode;
  total?: ReactNode;
}

interface ReportTableProps {
  report: Omit<ReportView, 'total' | 'nextCursor'>;
  sorting?: Sorting;
}

export async function ReportTable({ report, sorting }: ReportTableProps): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const { timing, figure, period, items } = report;
  const words = dayWords(view.language);

  const toColumn = (column: ColumnView): TableColumn => ({
    label: column.label,
    numeric: column.type !== 'text',
    secondary: column.isSecondary && column.key !== figure.key,
    sort: [column.key, column.type === 'text' ? 'asc' : 'desc'],
    cell: ({ values }) => valueText(column, values[column.key], view),
    total: column.total !== null && valueText(column, column.total, view),
  });
  const dates: TableColumn = {
    label: t('admin.orders.date'),
    sort: [BY_DATE, 'asc'],
    cell: ({ days }) => days && words.full(days),
  };
  const change: TableColumn = {
    label: t('admin.reports.changeIn'),
    numeric: true,
    secondary: true,
    cell: (row) => <Change value={numberIn(row, figure)} previous={row.previous} isCost={figure.isCost} />,
    total: <Change value={figure.total} previous={figure.previous} isCost={figure.isCost} />,
  };
  const [name, ...others] = [
    ...(timing === 'series' ? [dates] : []),
    // The change stands beside the figure that it is of.
    ...report.columns.flatMap((column) => [
      toColumn(column),
      ...(period?.before && column.key === figure.key ? [change] : []),
    ]),
  ];
  if (!name) return null;
  const nameClass = clsx('wrap-anywhere min-w-28 py-1.5', cellClass(name));
  const otherClass = (column: TableColumn): string =>
    clsx('py-1.5', column.numeric ? 'whitespace-nowrap' : 'wrap-anywhere', cellClass(column));

  return (
    <div className="relative overflow-x-auto">
      <table aria-label={report.title} className="w-full">
        <thead className="bg-surface/60 text-muted text-xs max-md:[&_th]:whitespace-normal">
          <tr>
            {[name, ...others].map((column) => (
              <Heading key={column.label} column={column} label={column.label} sorting={sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((row) => (
            <tr key={row.key} className="relative h-10 border-line border-t hover:bg-surface/60">
              <th scope="row" className={clsx(nameClass, 'font-normal')}>
                {row.href ? (
                  <Link href={row.href} prefetch={false} className="font-medium after:absolute after:inset-0">
                    {name.cell(row)}
                  </Link>
                ) : (
                  name.cell(row)
                )}
              </th>
              {others.map((column) => (
                <td key={column.label} className={otherClass(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr className="h-11 border-line border-t bg-surface/60 font-semibold">
            <th scope="row" className={clsx(nameClass, 'font-semibold')}>
              {t('admin.reports.total')}
            </th>
            {others.map((column) => (
              <td key={column.label} className={otherClass(column)}>
                {column.total}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
    </div>
  );
}
