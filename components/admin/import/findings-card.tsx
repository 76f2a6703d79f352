import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import type { Finding } from '@/lib/engine/transfer/report';
import { showsRow } from '@/lib/engine/transfer/shown-row';

interface FindingsCardProps {
  kind: 'errors' | 'warnings';
  findings: Finding[];
  /** Counts those that the report left out too. */
  total: number;
  importId: string;
  format: string | null;
}

/** A longer list scrolls inside its card. */
const SHOWN_WHOLE = 20;

export async function FindingsCard({ kind, findings, total, importId, format }: FindingsCardProps): Promise<ReactNode> {
  if (total === 0) return null;
  const { t } = await currentView();
  const title = t(`import.job.${kind}`, { count: total });
  const hasRows = findings.some(({ row }) => showsRow(format, row));
  return (
    <Card title={title} flush>
      <div
        {...(findings.length > SHOWN_WHOLE && {
          tabIndex: 0,
          className: 'max-h-120 overflow-y-auto -outline-offset-2',
        })}
      >
        <table aria-label={title} className="w-full">
          <thead className={hasRows ? 'border-line border-t bg-surface text-muted text-xs' : 'sr-only'}>
            <tr className="*:py-2 *:text-start *:font-medium">
              {hasRows && <th className="w-16 ps-4 sm:w-20 sm:ps-5">{t('import.job.row')}</th>}
              <th className="px-3">{t('import.job.message')}</th>
            </tr>
          </thead>
          <tbody>
            {findings.map(({ row, message }) => (
              <tr key={`${row} ${message}`} className="border-line border-t align-top *:py-2.5">
                {hasRows && (
                  <td className="ps-4 font-medium tabular-nums sm:ps-5">{showsRow(format, row) ? row : '–'}</td>
                )}
                <td className="wrap-anywhere ps-3 pe-4 first:ps-4 sm:pe-5 sm:first:ps-5">{message}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {total > findings.length && (
        <p className="border-line border-t px-4 py-3 text-muted sm:px-5">
          {t('import.job.more', { count: total - findings.length })}{' '}
          <a
            href={`/api/browser/admin/imports/${importId}/findings`}
            download
            className="font-medium text-accent hover:underline"
          >
            {t('import.job.download')}
          </a>
        </p>
      )}
    </Card>
  );
}
