import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { exportArchive, exportableKinds, isUsualKind } from '@/lib/engine/transfer/archive/export-archive';
import { ArchiveChoice } from './archive-choice';

export async function ArchiveCard(): Promise<ReactNode> {
  const { t, actor, store, may } = await currentView();
  const kinds = store && may(exportArchive) ? exportableKinds({ actor, store }) : [];
  if (kinds.length === 0) return null;
  return (
    <Card title={t('admin.export.archive.title')} description={t('admin.export.archive.help')}>
      <ArchiveChoice
        usual={kinds.filter(isUsualKind)}
        choices={kinds.map((kind) => ({
          value: kind,
          label: t(`import.kinds.${kind}`),
          hint: t(`admin.export.archive.holds.${kind}`),
        }))}
      />
    </Card>
  );
}
