import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { labelOf } from '@/lib/engine/transfer/labels';
import type { ImportReport, Sample } from '@/lib/engine/transfer/report';
import { showsRow } from '@/lib/engine/transfer/shown-row';

/** The first few of each kind, as they were understood. Only the first kind is unfolded. */
export async function SamplesCard({ samples, format }: Pick<ImportReport, 'samples' | 'format'>): Promise<ReactNode> {
  if (samples.length === 0) return null;
  const { t } = await currentView();
  const kinds = [...new Set(samples.map(({ kind }) => kind))].sort(
    (a, b) => Number(b === 'products') - Number(a === 'products'),
  );
  return (
    <Card title={t('import.samples.title')} description={t('import.samples.help')} flush>
      {kinds.map((kind, at) => (
        <details key={kind} open={at === 0} className="border-line border-t">
          <summary className="cursor-pointer px-4 py-3 font-medium -outline-offset-2 hover:bg-surface sm:px-5">
            {labelOf(t, 'kinds', kind)}
          </summary>
          <ul>
            {samples
              .filter((sample) => sample.kind === kind)
              .map((sample) => (
                <SampleRow
                  key={`${sample.row} ${sample.label}`}
                  sample={sample}
                  hasRow={showsRow(format, sample.row)}
                />
              ))}
          </ul>
        </details>
      ))}
    </Card>
  );
}

async function SampleRow({ sample, hasRow }: { sample: Sample; hasRow: boolean }): Promise<ReactNode> {
  const { row, label, outcome, changes } = sample;
  const { t } = await currentView();
  return (
    <li className="border-line border-t px-4 py-2.5 sm:px-5">
      <p className="flex items-baseline gap-2">
        <span className="wrap-anywhere font-medium">{label}</span>
        <Badge tone={outcome === 'created' ? 'success' : 'warning'}>{t(`import.counts.${outcome}`)}</Badge>
        {hasRow && (
          <span className="ms-auto shrink-0 text-muted text-xs tabular-nums">{t('import.samples.row', { row })}</span>
        )}
      </p>
      <dl className="flex flex-wrap gap-x-4">
        {changes.map(({ field, from, to }) => (
          <div key={`${field} ${from} ${to}`} className="wrap-anywhere">
            <dt className="me-1 inline text-muted">{labelOf(t, 'fields', field)}</dt>
            <dd className="inline">
              {from !== undefined && `${from || '–'} → `}
              {to || '–'}
            </dd>
          </div>
        ))}
      </dl>
    </li>
  );
}
