import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import type { ImportReport } from '@/lib/engine/transfer/report';

/** What was guessed of a spreadsheet's columns. */
export async function ColumnsCard({ report }: { report: ImportReport }): Promise<ReactNode> {
  if (report.columns.length === 0) return null;
  const { t } = await currentView();
  const rows = report.columns;
  return (
    <Card title={t('import.columns.title')} description={t('import.columns.help')} flush>
      <table aria-label={t('import.columns.title')} className="w-full table-fixed">
        <thead className="border-line border-t bg-surface text-muted text-xs">
          <tr className="*:px-4 *:py-2 *:text-start *:font-medium sm:*:px-5">
            <th>{t('import.columns.column')}</th>
            <th>{t('import.columns.field')}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ column, field }) => (
            <tr key={`${field} ${column}`} className="border-line border-t *:px-4 *:py-2 sm:*:px-5">
              <td className="wrap-anywhere font-medium">{column}</td>
              <td className={field ? undefined : 'text-muted'}>{field ?? t('import.columns.unused')}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
