import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import type { TableDescription } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { currentView } from '@/components/admin/view';
import type { MovePreview, SharingPreview } from '@/lib/engine/mall/sharing-preview';
import type { Translator } from '@/lib/platform/i18n/messages';

type Row = MovePreview['rows'][number];

const table: TableDescription<Row> = {
  keyOf: ({ kind }) => kind,
  nameOf: ({ kind }) => kind,
  columns: [
    {
      label: 'admin.sharing.what',
      cell: ({ kind }, { t }) => <span className="font-medium">{t(`admin.sharing.rows.${kind}`)}</span>,
    },
    {
      label: 'admin.sharing.copied',
      numeric: true,
      cell: ({ copied }, { language }) => copied.toLocaleString(language),
    },
    {
      label: 'admin.sharing.merged',
      numeric: true,
      cell: ({ merged }, { language }) => merged.count.toLocaleString(language),
    },
  ],
};

/** What a change of sharing will do, or has done. */
export async function SharingOutcome({ outcome }: { outcome: SharingPreview }): Promise<ReactNode> {
  const { t } = await currentView();
  return (['customers', 'products'] as const).map((what) => {
    const move = outcome[what];
    if (!move) return null;
    const moved = move.rows.filter(({ copied, merged }) => copied + merged.count > 0);
    const way = move.joins ? 'joins' : 'leaves';
    return (
      <Card
        key={what}
        flush
        title={t(`admin.sharing.${way}.${what}`, { store: move.joins?.name ?? '' })}
        description={t(`admin.sharing.${way}.${what}Intro`)}
      >
        {moved.length > 0 && <Table table={table} rows={moved} />}
        {move.rows.map(({ kind, merged, dropped, renamed }) => (
          <div key={kind}>
            <Examples title={t(`admin.sharing.mergedRows.${kind}`, { count: merged.count })} {...merged} t={t} />
            <Examples title={t('admin.sharing.droppedRows', { count: dropped.count })} {...dropped} t={t} />
            <Examples
              title={t('admin.sharing.renamedRows', { count: renamed.count })}
              count={renamed.count}
              examples={renamed.examples.map((names) => t('admin.sharing.renaming', names))}
              t={t}
            />
          </div>
        ))}
      </Card>
    );
  });
}

function Examples({
  title,
  count,
  examples,
  t,
}: {
  title: string;
  count: number;
  examples: string[];
  t: Translator;
}): ReactNode {
  if (count === 0) return null;
  const more = count - examples.length;
  return (
    <div className="border-line border-t px-4 py-3 sm:px-5">
      <p className="font-medium">{title}</p>
      <p className="wrap-anywhere mt-1 max-h-40 overflow-y-auto whitespace-pre-line text-muted">
        {[...examples, ...(more > 0 ? [t('admin.sharing.more', { count: more })] : [])].join('\n')}
      </p>
    </div>
  );
}
