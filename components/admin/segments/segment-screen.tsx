import Link from 'next/link';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { linkClass } from '@/components/admin/links';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { createBanner } from '@/lib/engine/content/banners/save-banner';
import { listSegmentCustomers } from '@/lib/engine/segments/members';
import type { getSegment } from '@/lib/engine/segments/read-segments';
import { deleteSegment, updateSegment } from '@/lib/engine/segments/save-segment';
import { SegmentEditor } from './segment-editor';
import { loadVocabulary } from './vocabulary';

type UsedSegment = z.output<typeof getSegment.output>;

const smallButton = buttonClass({ tone: 'secondary', size: 'small' });

/** Without a `segment`, it adds one. */
export async function SegmentScreen({ segment }: { segment?: UsedSegment }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader
        title={segment?.name ?? t('admin.segments.add')}
        back={{ href: '/admin/segments', label: t('admin.segments.title') }}
      >
        {segment && may(listSegmentCustomers) && (
          <Link href={`/admin/segments/${segment.id}/customers`} prefetch={false} className={smallButton}>
            {t('admin.segments.seeCustomers')}
          </Link>
        )}
        {segment && (
          <TaskButton
            operation={deleteSegment}
            input={{ id: segment.id }}
            label="admin.form.delete"
            question={{
              title: t('admin.form.deleteTitle', { name: segment.name }),
              body: t('admin.segments.deleteWarning'),
            }}
            done="admin.form.deleted"
            next="/admin/segments"
          />
        )}
      </PageHeader>
      <SegmentEditor
        key={versionOf([segment?.name, segment?.expression])}
        segment={segment}
        vocabulary={await loadVocabulary(view)}
        isLocked={segment !== undefined && !may(updateSegment)}
      />
      {segment && <Uses segment={segment} />}
    </div>
  );
}

async function Uses({ segment: { id, uses } }: { segment: UsedSegment }): Promise<ReactNode> {
  const { t, may } = await currentView();
  const addBanner = may(createBanner) && (
    <Link href={`/admin/banners/new?segment=${id}`} prefetch={false} className={`${smallButton} shrink-0`}>
      {t('admin.banners.add')}
    </Link>
  );
  return (
    <Card title={t('admin.segments.uses')} action={addBanner} className="mt-4">
      {uses.length === 0 && <p className="text-muted">{t('admin.segments.unused')}</p>}
      <ul className="space-y-1.5">
        {uses.map(({ kind, id, name }) => (
          <li key={id} className="wrap-anywhere first-letter:uppercase">
            <Link href={editPath(`${kind}s`, id)} prefetch={false} className={linkClass}>
              {t(`admin.segments.usedBy.${kind}`, { name })}
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
