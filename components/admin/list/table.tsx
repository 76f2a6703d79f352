import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import type { Column, Direction, TableDescription } from './description';
import { SelectAll, SelectRow } from './selection';

export type ColumnLook = Pick<Column<unknown>, 'sort' | 'numeric' | 'secondary'>;

export interface Sorting {
  current?: [string, Direction];
  pathFor(sort: [string, Direction]): string;
}

interface TableProps<Row> {
  table: TableDescription<Row>;
  rows: Row[];
  /** Needs a `SelectionProvider` around it. */
  isSelectable?: boolean;
  sorting?: Sorting;
}

export const cellClass = ({ numeric, secondary }: ColumnLook): string =>
  clsx(
    'px-2 first:ps-4 last:pe-4 sm:px-3 sm:last:pe-5 sm:first:ps-5',
    numeric ? 'text-end tabular-nums max-md:pe-4' : 'text-start',
    secondary && 'max-md:hidden',
  );

export async function Table<Row>({ table, rows, isSelectable, sorting }: TableProps<Row>): Promise<ReactNode> {
  const view = await currentView();
  return (
    <div className="relative overflow-x-auto">
      <table className="w-full">
        <thead
          className={clsx('border-line border-t bg-surface/60 text-muted text-xs', table.stacks && 'max-md:sr-only')}
        >
          <tr>
            {isSelectable && (
              <th scope="col" className="w-10 p-0">
                <SelectAll />
              </th>
            )}
            {table.columns.map((column) => (
              <Heading key={column.label} column={column} label={view.t(column.label)} sorting={sorting} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr
              key={table.keyOf(row)}
              className={clsx(
                'relative h-11 border-line border-t hover:bg-surface/60 has-checked:bg-accent/5',
                table.stacks && 'max-md:grid max-md:h-auto max-md:py-2.5 max-md:*:px-4 max-md:*:py-0',
              )}
            >
              {isSelectable && (
                <td className="p-0">
                  <SelectRow rowKey={table.keyOf(row)} name={table.nameOf(row)} />
                </td>
              )}
              {table.columns.map((column, index) => (
                <td key={column.label} className={clsx('py-1.5', cellClass(column))}>
                  {index === 0 && table.href && (!table.opens || view.may(table.opens)) ? (
                    <Link
                      href={table.href(row)}
                      prefetch={false}
                      className="block font-medium after:absolute after:inset-0"
                    >
                      {column.cell(row, view)}
                    </Link>
                  ) : (
                    column.cell(row, view)
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Heading({
  column,
  label,
  sorting,
}: {
  column: ColumnLook;
  label: string;
  sorting?: Sorting;
}): ReactNode {
  const className = clsx('h-9 whitespace-nowrap font-medium', cellClass(column));
  if (!column.sort || !sorting) {
    return (
      <th scope="col" className={className}>
        {label}
      </th>
    );
  }
  const [key, first] = column.sort;
  const direction = sorting.current?.[0] === key ? sorting.current[1] : 'none';
  const { Icon, next, order } = (
    {
      asc: { Icon: ArrowUp, next: 'desc', order: 'ascending' },
      desc: { Icon: ArrowDown, next: 'asc', order: 'descending' },
      none: { Icon: ChevronsUpDown, next: first, order: undefined },
    } as const
  )[direction];
  return (
    <th scope="col" aria-sort={order} className={className}>
      <Link
        href={sorting.pathFor([key, next])}
        prefetch={false}
        className={clsx('inline-flex items-center gap-1 py-2 hover:text-ink', order && 'text-ink')}
      >
        {label}
        <Icon aria-hidden className={clsx('size-3', !order && 'opacity-50')} />
      </Link>
    </th>
  );
}
